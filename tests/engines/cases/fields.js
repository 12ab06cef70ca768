import { walkFields } from '../../browser/support/field-walk.js';
import { expect, open, route, test, until } from '../page/index.js';

const form = (state, fields) => open(`<form at-state="${state}">${fields}</form>`);
const sent = (page) => [...new page.window.FormData(page.$('form'))].join(' ');

async function change(page, values) {
  Object.assign(page.scope('[at-state]'), values);
  await page.idle();
}

test('every kind of field agrees with its state, whatever happens', async () => {
  const page = await open('');
  expect(await walkFields(page.window, 7, 25)).toEqual([]);
});

test('radios that are named by their row stay checked when the rows move', async () => {
  const radio = (value) =>
    `<input type="radio" value="${value}" at-bind="name: 'cup' + i" at-model="cup.tea">`;
  const page = await form(
    "{ cups: [{ tea: 'a' }, { tea: 'b' }, { tea: 'a' }] }",
    `<div at-for="(cup, i) in cups"><p>${radio('a')}${radio('b')}</p></div>`,
  );
  const { cups } = page.scope('form');
  cups.push(cups.shift());
  await page.idle();
  expect(sent(page)).toBe('cup0,b cup1,a cup2,a');
  cups.unshift({ tea: 'b' });
  await page.idle();
  expect(sent(page)).toBe('cup0,b cup1,b cup2,a cup3,a');
});

test('a prevented click leaves a checkbox or a radio as its state says', async () => {
  const page = await form(
    "{ on: false, size: 's' }",
    `<input type="checkbox" name="on" at-bind="checked: on" at-on="click prevent: on = !on">
     <input type="radio" name="size" value="s" at-model="size">
     <input type="radio" name="size" value="l" at-model="size" at-on="click prevent: size = 'l'">`,
  );
  await page.click('[name=on]');
  await page.click('[value=l]');
  expect(sent(page)).toBe('on,on size,l');
});

test('text that a setter turns down stays while it is typed, and goes when the field is left', async () => {
  const page = await open(`<input at-model="cups"><input>
    <script type="module">Attune.provide({ get cups() { return 10; }, set cups(count) {} });</script>`);
  await page.click('input');
  await page.press('End', '5');
  expect(page.$('input').value).toBe('105');
  await page.press('Tab');
  expect(page.$('input').value).toBe('10');
});

test('text that waits is written to its record when the editor closes', async () => {
  const page = await form(
    "{ note: { text: '' }, editing: null }",
    `<textarea at-if="editing" at-model="editing.text; debounce-600000" at-on="keydown home: editing = null"></textarea>`,
  );
  await change(page, { editing: page.scope('form').note });
  await page.click('textarea');
  await page.press('h', 'i', 'Home');
  expect([page.$$('textarea'), page.scope('form').note.text]).toEqual([[], 'hi']);
});

for (const mode of ['true', 'plaintext-only']) {
  test(`a contenteditable="${mode}" gives each line break and space as it was typed`, async () => {
    const page = await form(
      "{ note: 'a\\n b' }",
      `<div contenteditable="${mode}" at-model="note"></div>`,
    );
    const editor = page.$('div');
    await page.click('div');
    page.window.getSelection().collapse(editor.firstChild, 4);
    await page.press('Enter');
    expect(page.scope('form').note).toBe('a\n b\n');
    await page.press('Enter', 'c', ' ', ' ', 'd');
    expect(page.scope('form').note).toBe('a\n b\n\nc  d');
    await change(page, { note: 'x\n' });
    page.window.getSelection().collapse(editor.firstChild, 2);
    await page.press('y');
    expect(page.scope('form').note).toBe('x\ny');
  });
}

test('a dialog is modal while its state is true, and Escape makes that false', async () => {
  const page = await form(
    '{ open: false }',
    `<button type="button" at-on="click: open = true">Open</button>
     <dialog at-model="open"><input at-if="open" autofocus></dialog>`,
  );
  await page.click('button');
  expect([page.$$(':modal').length, page.document.activeElement.localName]).toEqual([1, 'input']);
  await page.press('Escape');
  await until(() => page.scope('form').open === false);
  expect(page.$$(':modal')).toEqual([]);
  await change(page, { open: true });
  await change(page, { open: false });
  expect(page.$('dialog').open).toBe(false);
});

test('a details and a popover follow their state, and the visitor', async () => {
  const page = await form(
    '{ more: true, menu: false }',
    `<details at-model="more"><summary>More</summary></details>
     <button type="button" popovertarget="menu">Menu</button><p id="menu" popover at-model="menu">Teas</p>`,
  );
  const state = page.scope('form');
  expect(page.$('details').open).toBe(true);
  await page.click('button');
  await until(() => state.menu);
  await page.click('summary');
  await until(() => !state.menu && !state.more);
  await change(page, { menu: true, more: true });
  expect(page.$$(':popover-open, details[open]').length).toBe(2);
});

test('at-submit shows the errors of the server, by keyboard and under the strict policy', async () => {
  await route('/send.json', '{ "errors": { "Email": ["Taken"] } }', { status: 422 });
  const page = await open(
    `<form action="/send.json" method="post" at-submit><input name="name">
      <fieldset at-bind="disabled: $form.pending"><input name="email"></fieldset>
      <p at-text="$form.errors.email"></p><button>Send</button></form>`,
    { csp: true },
  );
  const email = page.$('[name=email]');
  await page.click('input');
  await page.press('k', 'Enter');
  await until(() => page.document.activeElement === email);
  expect([page.texts('p'), email.getAttribute('aria-invalid')]).toEqual([['Taken'], 'true']);
  await page.press('x');
  expect([page.texts('p'), email.getAttribute('aria-invalid')]).toEqual([[''], null]);
  expect(sent(page)).toBe('name,k email,x');
});

test('a style that is let go returns to what the author wrote', async () => {
  const page = await open(`<div at-state="{ on: true }" style="--gap: 3px">
    <p style="margin: var(--gap)" at-style="on && 'margin-top: 9px; border: 2px solid var(--ink, red)'"></p></div>`);
  const look = () => {
    const { marginTop, marginLeft, borderTopWidth } = page.window.getComputedStyle(page.$('p'));
    return [marginTop, marginLeft, borderTopWidth];
  };
  expect(look()).toEqual(['9px', '3px', '2px']);
  await change(page, { on: false });
  expect(look()).toEqual(['3px', '3px', '0px']);
});
