// Playwright's Chromium has no back-forward cache, so Back loads the page anew and restores its fields.
import { expect, test } from './support/index.js';

const ticks = (page) =>
  page.$$eval('input', (all) => all.map((input) => Number(input.checked)).join(''));

/** Leaves for a copy of the page, changes the store there, and comes back. */
async function leaveAndReturn({ page, server, idle }, change, path = '/?other') {
  await idle();
  await page.goto(server.url(path));
  await idle();
  await change?.();
  await idle();
  await page.goBack();
  await idle();
  expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe(
    'back_forward',
  );
}

const SETTINGS = {
  'at-model': '<input type="checkbox" at-model="prefs.dark">',
  'at-bind':
    '<input type="checkbox" at-bind="checked: prefs.dark" at-on="change: prefs.dark = $el.checked">',
};

for (const [area, name] of [
  ['local', 'at-model'],
  ['indexed', 'at-model'],
  ['local', 'at-bind'],
  ['session', 'at-model'],
]) {
  test(`newer ${area} state beats a restored tick under ${name}, and other text is kept`, async ({
    open,
    page,
    server,
    idle,
  }) => {
    await open(`<div at-state="{ prefs: { dark: false }, notes: {}, step: 1 }" at-persist="prefs: ${area}; step">
      ${SETTINGS[name]}<textarea at-model="notes[step]"></textarea>
      <output at-text="[prefs.dark, notes[1]]"></output></div>`);
    await page.check('input');
    await page.fill('textarea', 'draft');
    await leaveAndReturn({ page, server, idle }, () => page.uncheck('input'));
    await expect(page.locator('output')).toHaveText('false,draft');
    expect(await ticks(page)).toBe('0');
  });
}

test('restored text does not overwrite the items of a stored list', async ({
  open,
  page,
  server,
  idle,
}) => {
  await open(`<div at-state="{ tags: ['a', 'b'] }" at-persist="tags"><p at-for="tag in tags"><input at-model="tag"></p>
    <button at-on="click: tags.shift()"></button><output at-text="tags"></output></div>`);
  await page.locator('input').first().fill('typed');
  await leaveAndReturn({ page, server, idle }, () => page.click('button'));
  await expect(page.locator('output')).toHaveText('b');
  await expect(page.locator('input')).toHaveValue('b');
});

test('the URL beats a restored choice', async ({ open, page, server, idle }) => {
  await open(
    `<form at-state="{ size: 's' }" at-query="size"><select at-model="size"><option>s</option><option>l</option></select></form>`,
  );
  // A form that is sent the plain way leaves its fields ahead of the address.
  await page.$eval('select', (select) => {
    select.value = 'l';
  });
  await leaveAndReturn({ page, server, idle });
  await expect(page.locator('select')).toHaveValue('s');
  expect(page.url()).toBe(server.url('/'));
});

test('TodoMVC completes no other todo', async ({ page, server, idle }) => {
  const path = '/site/examples/todomvc/index.html';
  await page.goto(server.url(path));
  for (const title of ['One', 'Two']) {
    await page.fill('.new-todo', title);
    await page.keyboard.press('Enter');
  }
  await page.locator('.toggle').first().check();
  await leaveAndReturn(
    { page, server, idle },
    () => page.click('.clear-completed'),
    `${path}?other`,
  );
  await expect(page.locator('.todo-list label')).toHaveText(['Two']);
  await expect(page.locator(':checked')).toHaveCount(0);
});

test('radios keep their choice, in rows or not, and a reset finds a later default', async ({
  open,
  page,
  server,
  idle,
}) => {
  const radios = (model, name, checked = '') =>
    `<input type="radio" value="a" ${name} at-model="${model}"><input type="radio" value="b" ${name} at-model="${model}" ${checked}>`;
  await open(`<div at-state="{ one: 'a', rows: [{ it: 'b' }, { it: 'a' }] }"><form>${radios('one', 'name="one"', 'checked')}<button type="reset"></button></form>
    <div at-for="(row, i) in rows"><p>${radios('row.it', `at-bind="name: 'r' + i"`)}</p></div>
    <output at-text="[one, rows.map((row) => row.it)]"></output></div>`);
  await page.click('button');
  await expect(page.locator('output')).toHaveText('b,b,a');
  await page.check('[name=r0][value=a]');
  await page.check('[name=r1][value=b]');
  await leaveAndReturn({ page, server, idle });
  await expect(page.locator('output')).toHaveText('b,a,b');
  expect(await ticks(page)).toBe('011001');
});

test('DefineStorage beats a restored field and a restored component', async ({
  open,
  page,
  server,
  idle,
}) => {
  await open(`<input at-model="word"><x-stars at-model="stars"></x-stars><output at-text="[word, stars]"></output>
    <script type="module">
      const { word, stars } = new Attune.DefineStorage({ local: { word: 'a', stars: 'one' } }).data.local;
      new Attune.WebComponent({ tagName: 'x-stars', formAssociated: true, props: { value: '' }, onConnected() {} });
      Attune.provide({ word, stars });
      window.store = (...values) => ([word.value, stars.value] = values);
    </script>`);
  await page.fill('input', 'typed');
  await page.evaluate(() => store('typed', 'two'));
  await leaveAndReturn({ page, server, idle }, () => page.evaluate(() => store('newer', 'three')));
  await expect(page.locator('output')).toHaveText('newer,three');
  await expect(page.locator('input')).toHaveValue('newer');
  await expect(page.locator('x-stars')).toHaveJSProperty('value', 'three');
});
