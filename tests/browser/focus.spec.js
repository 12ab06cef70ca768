import { expect, test } from './support/index.js';

function focusedId() {
  let focused = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused.id;
}
const expectFocus = (page, id) => expect.poll(() => page.evaluate(focusedId)).toBe(id);
async function expectStops(page, key, ids) {
  for (const id of ids.split(' ')) {
    await page.keyboard.press(key);
    await expectFocus(page, id);
  }
}

const drawer = (content, attributes = 'at-show="open" at-trap="open"') => `
  <div at-state="{ open: false, inner: false }" at-on="keydown escape window: inner ? inner = false : open = false">
    <button id="opener" at-on="click: open = true">Open</button>
    <aside id="drawer" ${attributes}>${content}</aside>
    <input id="after" at-ref="after"></div>`;

const MIXED = `<button hidden></button><button id="a"></button><button disabled></button>
  <p inert><button></button></p><button style="visibility: hidden"></button>
  <span><template shadowrootmode="open"><button id="shadow"></button></template></span>
  <h2 id="title" tabindex="-1">Size</h2>
  <input type="radio" name="size"><input type="radio" name="size" id="ticked" checked>
  <input type="radio" name="cup" id="cup"><input type="radio" name="cup">`;

for (const attributes of [
  'at-show="open" at-trap="open"',
  'at-show="open" at-trap="open; inert" at-transition',
]) {
  test(`Tab goes round in ${attributes}, and the focus goes back`, async ({ open, page }) => {
    await open(drawer(MIXED, attributes), { csp: "script-src 'self'" });
    await page.click('#opener');
    await expectFocus(page, 'a');
    await expectStops(page, 'Tab', 'shadow ticked cup a');
    await expectStops(page, 'Shift+Tab', 'cup ticked shadow a');
    await page.focus('#title');
    await expectStops(page, 'Tab', 'ticked');
    await expectStops(page, 'Escape', 'opener');
  });
}

test('a trap that at-if removes starts at autofocus, and takes back a focus that strays', async ({
  open,
  page,
}) => {
  await open(drawer('<input><input id="b" autofocus>', 'at-if="open" at-trap="true"'));
  await page.click('#opener');
  await expectFocus(page, 'b');
  await page.click('#after');
  await expectFocus(page, 'b');
  await expectStops(page, 'Escape', 'opener');
});

test('a handler that ends the trap may put the focus elsewhere', async ({ open, page, idle }) => {
  await open(drawer('<button id="a" at-on="click: open = false; $refs.after.focus()"></button>'));
  await page.click('#opener');
  await page.click('#a');
  await idle();
  await expectFocus(page, 'after');
});

test('with nothing to focus, the element itself has the focus', async ({ open, page }) => {
  await open(drawer('Wait'));
  await page.click('#opener');
  await expectStops(page, 'Tab', 'drawer drawer');
  await expectStops(page, 'Escape', 'opener');
  await expect(page.locator('[tabindex]')).toHaveCount(0);
});

test('Tab visits the parts of a date, and follows a positive tabindex', async ({ open, page }) => {
  await open(drawer('<input id="b"><input id="a" tabindex="1"><input id="day" type="date">'));
  await page.click('#opener');
  await expectStops(page, 'Tab', 'b day day day day a');
});

test('it waits for CSS that shows the element late', async ({ open, page }) => {
  await open(drawer('<input id="a">', 'at-class="on: open" at-trap="open"'), {
    head: '<style>aside { visibility: hidden; transition: visibility 0s 50ms } .on { visibility: visible }</style>',
  });
  await page.click('#opener');
  await expectFocus(page, 'a');
});

test('traps nest, also through a portal, and leave the page as it was', async ({ open, page }) => {
  const content = `<input id="a"><button id="more" at-on="click: inner = true"></button>
    <template at-portal="body"><p at-show="inner" at-trap="inner; inert; noscroll"><input id="x">
      <button id="both" at-on="click: open = inner = false"></button></p></template>`;
  await open(`${drawer(content, 'at-show="open" at-trap="open; inert; noscroll"')}
    <p id="own" inert style="height: 300vh"></p>`);
  const overflow = (value) => expect(page.locator('html')).toHaveCSS('overflow', value);
  await page.click('#opener');
  await expect(page.locator('#after')).toHaveAttribute('inert');
  await page.click('#more');
  await expectStops(page, 'Tab', 'both x');
  await expectStops(page, 'Escape', 'more');
  await overflow('hidden');
  await expect(page.locator('#after')).toHaveAttribute('inert');
  await page.click('#more');
  await page.click('#both');
  await expectFocus(page, 'opener');
  await overflow('visible');
  await expect(page.locator('[inert]')).toHaveId('own');
});

test('a modal dialog on top of a trap has the keyboard', async ({ open, page }) => {
  await open(
    drawer(
      `<button id="a" at-on="click: inner = true"></button><template at-portal="body">
    <dialog at-model="inner"><input id="x"><input id="y"></dialog></template>`,
      'at-show="open" at-trap="open; inert"',
    ),
  );
  await page.click('#opener');
  await page.click('#a');
  await expectStops(page, 'Tab', 'y');
});

test('$focus moves among all that can have the focus', async ({ open, page }) => {
  await open(`<div at-state="{ open: false }">
    <button id="opener" at-on="click: $focus('last', { within: $refs.menu }); open = true"></button>
    <div at-ref="menu" at-show="open" at-on="keydown down prevent: $focus('next', { wrap: true });
      keydown up prevent: $focus('previous'); keydown end: $focus('last'); keydown home: $focus('first')">${MIXED}</div></div>`);
  await page.click('#opener');
  await expectFocus(page, 'cup');
  await expectStops(page, 'ArrowDown', 'a shadow title ticked');
  await expectStops(page, 'ArrowUp', 'title shadow a a');
  await expectStops(page, 'End', 'cup');
  await expectStops(page, 'Home', 'a');
});

test('mistakes are reported', async ({ open, errors }) => {
  await open(`<p at-trap></p><p at-trap="false; noscrol"></p><p at-init="$focus('prev')"></p>
    <p at-init="$focus('first', { within: null })"></p>`);
  expect((await errors.take(4)).map(({ message }) => message)).toEqual([
    expect.stringContaining('The condition is missing'),
    expect.stringContaining('"noscrol" is not an option'),
    expect.stringContaining("$focus takes 'first'"),
    expect.stringContaining('"within" is not an element'),
  ]);
});
