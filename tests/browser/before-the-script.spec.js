import { expect, test } from './support/index.js';

/** Opens a page, and lets the script come only when the visitor has acted. */
async function actFirst(
  { open, page, server, idle },
  body,
  act,
  go = () => page.goto(server.url('/'), { waitUntil: 'commit' }),
) {
  let release;
  const acted = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/attune.min.js', (route) => acted.then(() => route.continue()));
  open.serve('/', body);
  await go();
  await act();
  release();
  await page.waitForLoadState();
  await idle();
}

test('under at-bind, what was entered stays until the value changes', async ({
  open,
  page,
  server,
  idle,
}) => {
  const body = `<div at-state="{ town: 'Oslo', size: 's', on: false, n: 0 }">
    <input id="town" at-bind="value: n >= 0 && town"><input id="untouched" at-bind="value: town">
    <input id="box" type="checkbox" at-bind="checked: on">
    <input id="s" type="radio" name="size" at-bind="checked: size === 's'"><input id="l" type="radio" name="size" at-bind="checked: size === 'l'">
    <select id="one" at-bind="value: size"><option>s</option><option>l</option></select>
    <select id="two"><option at-bind="selected: size === 's'">s</option><option at-bind="selected: size === 'l'">l</option></select>
    <button id="again" at-on="click: n++"></button><button id="move" at-on="click: town = 'Bergen'"></button></div>`;
  await actFirst({ open, page, server, idle }, body, async () => {
    await page.fill('#town', 'Tromsø');
    for (const id of ['#box', '#l']) await page.check(id);
    for (const id of ['#one', '#two']) await page.selectOption(id, 'l');
  });
  await page.click('#again');
  const shown = (all) =>
    all.map((field) => (/radio|checkbox/.test(field.type) ? field.checked : field.value));
  expect(await page.$$eval('input, select', shown)).toEqual([
    'Tromsø',
    'Oslo',
    true,
    false,
    true,
    'l',
    'l',
  ]);
  await page.click('#move');
  await expect(page.locator('#town')).toHaveValue('Bergen');
});

test('the handlers of a bound field hear of it, once', async ({ open, page, server, idle }) => {
  const body = `<div at-state="{ town: '', on: false, more: false }">
    <input type="checkbox" at-bind="checked: on" at-on="change: on = !on">
    <details at-bind="open: more" at-on="toggle: more = $el.open"><summary>More</summary></details>
    <textarea at-bind="value: town" at-on="input: town = $el.value"></textarea>
    <output at-text="[on, more, town]"></output></div>`;
  await actFirst({ open, page, server, idle }, body, async () => {
    await page.check('input');
    await page.click('summary');
    await page.waitForFunction(() => performance.getEntriesByType('first-input').length);
    await page.fill('textarea', 'Tromsø');
  });
  await expect(page.locator('output')).toHaveText('true,true,Tromsø');
});

test('details stay as the visitor left them, and the others follow their state', async ({
  open,
  page,
  server,
  idle,
}) => {
  const details = (name, more = '') =>
    `<details ${more} at-model="${name}"><summary id="${name}">More</summary></details>`;
  const body = `<div at-state="{ a: false, b: true, c: false, d: true }">
    ${details('a')}${details('b', 'open')}${details('c', 'open')}${details('d')}<output at-text="[a, b, c, d]"></output></div>`;
  await actFirst({ open, page, server, idle }, body, async () => {
    await page.click('#a');
    await page.click('#b');
    await page.waitForFunction(() => performance.getEntriesByType('first-input').length);
  });
  await expect(page.locator('output')).toHaveText('true,false,false,true');
  expect(await page.$$eval('details', (all) => all.map(({ open }) => open))).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test('after a reload too, what the visitor enters beats what is stored', async ({
  open,
  page,
  server,
  idle,
}) => {
  const body = `<div at-state="{ town: 'Oslo', on: false }" at-persist="town; on">
    <input type="checkbox" at-model="on"><textarea at-model="town"></textarea><output at-text="[on, town]"></output></div>`;
  await open(body);
  await actFirst(
    { open, page, server, idle },
    body,
    async () => {
      await page.check('input');
      await page.fill('textarea', 'Tromsø');
    },
    () => page.reload({ waitUntil: 'commit' }),
  );
  await expect(page.locator('output')).toHaveText('true,Tromsø');
});
