import { expect, open, test, until } from '../page/index.js';

const form = (state, fields) => open(`<form at-state="${state}">${fields}</form>`);

test('typing in the middle of a bound text keeps the caret', async () => {
  const page = await form("{ text: 'ad' }", '<input at-model="text"><p at-text="text"></p>');
  await page.click('input');
  await page.press('End', 'ArrowLeft', 'b', 'c');
  expect(page.texts('p')).toEqual(['abcd']);
});

for (const type of ['number', 'text']) {
  test(`a half-typed number is left alone in a ${type} field`, async () => {
    const page = await form('{ n: null }', `<input type="${type}" at-model="n; number">`);
    await page.click('input');
    await page.press(...'-1.05');
    expect([page.$('input').value, page.scope('form').n]).toEqual(['-1.05', -1.05]);
  });
}

test('an emptied number is null, and the field stays numeric', async () => {
  const page = await form('{ n: 7 }', '<input at-model="n">');
  await page.click('input');
  await page.press('End', 'Backspace');
  expect(page.scope('form').n).toBe(null);
  await page.press('4');
  expect(page.scope('form').n).toBe(4);
});

test('radios keep a boolean, and checkboxes an array of numbers', async () => {
  const page = await form(
    '{ agreed: false, sizes: [1] }',
    `<input type="radio" name="agreed" id="yes" value="true" at-model="agreed">
     <input type="radio" name="agreed" id="no" value="false" at-model="agreed">
     <input type="checkbox" id="one" value="1" at-model="sizes">
     <input type="checkbox" id="two" value="2" at-model="sizes">`,
  );
  expect(page.$$(':checked').map(({ id }) => id)).toEqual(['no', 'one']);
  await page.click('#yes');
  await page.click('#two');
  const { agreed, sizes } = page.scope('form');
  expect([agreed, sizes]).toEqual([true, [1, 2]]);
});

test('a select shows its value when the options arrive later, and when they move', async () => {
  const page = await form(
    "{ choice: 'b', options: [] }",
    `<select at-model="choice" at-for="option in options">
      <option at-bind="value: option" at-text="option"></option>
    </select>`,
  );
  page.scope('form').options.push('a', 'b', 'c', 'd');
  await page.idle();
  expect(page.$('select').value).toBe('b');
  page.scope('form').options.reverse();
  await page.idle();
  expect([page.$('select').value, page.scope('form').choice]).toEqual(['b', 'b']);
});

test('a reset form is read again', async () => {
  const page = await form(
    '{ text: undefined, on: undefined }',
    `<input id="text" value="first" at-model="text"><input id="on" type="checkbox" at-model="on">
     <button type="reset">Reset</button>`,
  );
  const state = page.scope('form');
  await page.click('#text');
  await page.press('End', 'x');
  await page.click('#on');
  expect([state.text, state.on]).toEqual(['firstx', true]);
  await page.click('button');
  await until(() => state.text === 'first');
  expect(state.on).toBe(false);
});

test('Enter submits with the text that a debounce was still holding', async () => {
  const page = await open(`
    <form at-state="{ text: '', sent: '' }" at-on="submit prevent: sent = text">
      <input at-model="text; debounce-600000">
    </form>`);
  await page.click('input');
  await page.press('h', 'i', 'Enter');
  expect(page.scope('form').sent).toBe('hi');
});

test('a lazy field is written when it is left', async () => {
  const page = await form("{ text: '' }", '<input at-model="text; lazy"><input>');
  await page.click('input');
  await page.press('h', 'i');
  expect(page.scope('form').text).toBe('');
  await page.press('Tab');
  expect(page.scope('form').text).toBe('hi');
});

test("fields that hide their form's properties do no harm", async () => {
  const fields = ['id', 'action', 'children', 'remove'].map((name) => `<input name="${name}">`);
  const page = await open(`<main at-state="{ shown: true, url: '/a' }">
    <form at-if="shown" at-bind="action: url">${fields.join('')}<p at-text="url"></p></form>
  </main>`);
  expect([page.$('form').getAttribute('action'), page.texts('p')]).toEqual(['/a', ['/a']]);
  page.scope('main').shown = false;
  await page.idle();
  expect(page.$$('form')).toEqual([]);
});
