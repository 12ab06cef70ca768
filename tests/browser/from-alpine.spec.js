// Holds what docs/from-alpine.md says against both libraries, side by side on one page.
import { testOfDoc } from './support/doc-page.js';
import { expect } from './support/index.js';

const test = testOfDoc('from-alpine');
const WITH_ALPINE = { head: '<script src="/node_modules/alpinejs/dist/cdn.js" defer></script>' };

test('methods, getters and if work in the markup', async ({ page, example }) => {
  await example('Methods, getters and if');
  await page.getByRole('button').click();
  await expect(page.locator('output')).toHaveText('17');
});

test('class and style take the objects that Alpine does', async ({ open, page }) => {
  await open(`<p class="own" at-class="{ active: true }" at-style="{ color: 'red' }">Text</p>`);
  await expect(page.locator('p')).toHaveClass('own active');
  await expect(page.locator('p')).toHaveCSS('color', 'rgb(255, 0, 0)');
});

test('.away is outside, and the message says so', async ({ open, page, errors }) => {
  await open(
    `<p x-data="{ n: 0 }" @click.away="n++" x-text="n"></p>
    <p at-state="{ n: 0 }" at-on="click outside: n++" at-text="n"></p>
    <i at-on="click away: 1"></i> <i at-on="click.away: 1"></i> <i at-on="user.away: 1"></i>`,
    WITH_ALPINE,
  );
  await page.mouse.click(300, 400);
  await expect(page.locator('p')).toHaveText(['1', '1']);
  const report = { message: expect.stringContaining('Write "click outside"') };
  expect(await errors.take(2)).toMatchObject([report, report]);
});

test('$watch is deep only on request, and makes no copy', async ({ open, page }) => {
  const state = "{ user: { age: 1 }, heard: 'nothing' }";
  const callback = "(now, before) => heard = before.age + ' to ' + now.age";
  const attune = (options) => `<button at-state="${state}" at-on="click: user.age++" at-text="heard"
    at-init="$watch(() => user, ${callback}, ${options})"></button>`;
  await open(
    `<button x-data="${state}" @click="user.age++" x-text="heard"
      x-init="$watch('user', ${callback})"></button> ${attune('{}')} ${attune('{ deep: true }')}`,
    WITH_ALPINE,
  );
  for (const button of await page.getByRole('button').all()) await button.click();
  await expect(page.getByRole('button')).toHaveText(['1 to 2', 'nothing', '2 to 2']);
});

test('at-init runs after the children, and init() only when it is named', async ({
  open,
  page,
}) => {
  const body = (x, data) => `<p ${x}-${data}="{ by: 'nobody', init() { this.by = 'init' } }"
    ${x}-init="$el.title = $el.textContent"><b ${x}-text="by">unbound</b></p>`;
  await open(body('x', 'data') + body('at', 'state'), WITH_ALPINE);
  await expect(page.locator('p')).toHaveText(['init', 'nobody']);
  await expect(page.locator('p').first()).toHaveAttribute('title', 'unbound');
  await expect(page.locator('p').last()).toHaveAttribute('title', 'nobody');
});

test('an object bound to an attribute', async ({ open, page, errors }) => {
  await open(
    `<p x-data :title="{ a: 1 }" x-bind="{ lang: 'fr' }"></p>
    <p at-bind="title: { a: 1 }"></p> <p at-bind="title: JSON.stringify({ a: 1 })"></p>
    <tea-card at-bind="tea: { a: 1 }"></tea-card> <i at-bind="{ lang: 'fr' }"></i>`,
    WITH_ALPINE,
  );
  const titles = await page.locator('p').evaluateAll((all) => all.map(({ title }) => title));
  expect(titles).toEqual(['{"a":1}', '[object Object]', '{"a":1}']);
  expect(await page.locator('tea-card').evaluate(({ tea }) => tea.a)).toBe(1);
  await expect(page.locator('p').first()).toHaveAttribute('lang', 'fr');
  expect(await errors.take(1)).toMatchObject([{ element: 'i' }]);
});

test('no state is needed, and a number stays one', async ({ open, page }) => {
  await open(
    `<b x-text="'on'">off</b> <b at-text="'on'">off</b>
    <p x-data="{ n: 1 }"><input x-model="n"><b x-text="typeof n"></b></p>
    <p at-state="{ n: 1 }"><input at-model="n"><b at-text="typeof n"></b></p>`,
    WITH_ALPINE,
  );
  for (const field of await page.getByRole('textbox').all()) await field.fill('2');
  await expect(page.locator('b')).toHaveText(['off', 'on', 'string', 'number']);
});

test('a method sees $refs by itself, and not on this', async ({ open, page }) => {
  await open(`<p at-state="{ kinds() { return [typeof $refs, typeof this.$refs].join() } }"
    at-text="kinds()"></p>`);
  await expect(page.locator('p')).toHaveText('object,undefined');
});

test('ids, refs in rows, data attributes and selects', async ({ open, page }) => {
  const body = (x, data, bind) => `<div ${x}-${data}="{ tea: 'none', seen: '' }" ${bind}
      ${x}-init="$nextTick(() => seen = typeof $refs.row)">
    <i ${x}-text="$id('a')"></i><i ${x}-text="$id('a')"></i><b ${x}-text="seen"></b>
    <template ${x}-for="n in 1"><u ${x}-ref="row"></u></template>
    <select ${x}-model="tea"><option>Assam</option></select></div>`;
  await open(
    body('x', 'data', ':data-on="true"') + body('at', 'state', 'at-bind="data-on: true"'),
    WITH_ALPINE,
  );
  await expect(page.locator('b')).toHaveText(['object', 'undefined']);
  const facts = await page.locator('div').evaluateAll((all) =>
    all.map((div) => {
      const [one, other] = div.querySelectorAll('i');
      return [one.textContent === other.textContent, div.dataset.on, div.lastChild.value];
    }),
  );
  expect(facts).toEqual([
    [false, 'true', 'Assam'],
    [true, '', ''],
  ]);
});

test('an effect that does n++', async ({ open, page, errors }) => {
  await open(
    `<b x-data="{ n: 0 }" x-effect="n++" x-text="n"></b> <i at-state="{ n: 0 }" at-effect="n++"></i>`,
    WITH_ALPINE,
  );
  await expect(page.locator('b')).toHaveText('1');
  expect(await errors.take(1)).toMatchObject([{ element: 'i' }]);
});

test('a debounced handler whose element goes', async ({ open, page }) => {
  await open(
    `<p at-state="{ on: true, n: 0 }"><b at-text="n"></b>
      <button at-if="on" at-on="click debounce-20: n++; click: on = false"></button></p>
    <p x-data="{ on: true, n: 0 }"><b x-text="n"></b><template x-if="on">
      <button @click.debounce.40ms="n++" @click="on = false"></button></template></p>`,
    WITH_ALPINE,
  );
  await page.getByRole('button').first().click();
  await page.getByRole('button').click();
  await expect(page.locator('b')).toHaveText(['0', '1']);
});
