import { expect, test } from './support/index.js';

for (const directive of ['at-show', 'at-if']) {
  test(`outside, on a menu with ${directive}`, async ({ open, page }) => {
    await open(`<div at-state="{ open: false }"><button at-on="click: open = !open">toggle</button>
      <p ${directive}="open" at-on="click outside: open = false">menu</p><h1>elsewhere</h1></div>`);
    const menu = page.locator('p');
    await page.click('button');
    await expect(menu).toBeVisible();

    await menu.hover();
    await page.mouse.down();
    await page.hover('h1');
    await page.mouse.up();
    await menu.click();
    await expect(menu).toBeVisible();

    await page.click('h1');
    await expect(menu).toBeHidden();
    await page.click('button');
    await page.click('button');
    await expect(menu).toBeHidden();
  });
}

test('a click on something that removes itself is not outside', async ({ open, page }) => {
  await open(
    `<p at-state="{ on: true, out: 0 }" at-on="click outside: out++"><button at-if="on" at-on="click: on = false">x</button><b at-text="[on, out]"></b></p>`,
  );
  await page.click('button');
  await expect(page.locator('b')).toHaveText('false,0');
});

test('enter-view, exit-view and onViewPort follow the scroll, on one IntersectionObserver', async ({
  open,
  page,
}) => {
  const head =
    '<script>let made = 0; IntersectionObserver = class extends IntersectionObserver { count = ++made }</script>';
  await open(
    `<div at-state="{ log: [] }"><output at-text="log.toSorted()"></output><p style="height: 300vh"></p>
    <b seen-once at-on="enter-view: log.push('in'); exit-view: log.push('out')">end</b></div>
    <script type="module">new Attune.Lifecycle({ attr: 'seen-once', onConnected({ element, onViewPort }) {
      const { log } = Attune.scope(element);
      onViewPort(({ onExitViewPort, unobserveElement }) => {
        log.push('seen');
        onExitViewPort(() => unobserveElement(log.push('left')));
      });
    } })</script>`,
    { head },
  );
  for (const [target, log] of [
    ['b', 'in,seen'],
    ['output', 'in,left,out,seen'],
    ['b', 'in,in,left,out,seen'],
  ]) {
    await page.locator(target).evaluate((element) => element.scrollIntoView());
    await expect(page.locator('output')).toHaveText(log);
  }
  expect(await page.evaluate(() => made)).toBe(1);
});

test('$fetch gives JSON or text, rejects a bad status, and sends an object as JSON', async ({
  open,
  page,
  server,
}) => {
  server.route('/data.json', { n: 1 });
  server.route('/words.txt', 'words');
  server.route('/echo.json', ({ body }) => body);
  server.route('/broken', '', { status: 500 });
  await open(`<p at-derived="a: $fetch('/data.json'); b: $fetch('/words.txt'); c: $fetch('/broken'); d: $fetch('/echo.json', { method: 'POST', body: { n: 2 } })"
    at-text="[a?.n, b, $error('c')?.status, d?.n]"></p>`);
  await expect(page.locator('p')).toHaveText('1,words,500,2');
});

test("a removed element's read is aborted, but its write goes through", async ({
  open,
  page,
  server,
}) => {
  const [arrived, aborted] = [page.waitForRequest('**/read'), page.waitForEvent('requestfailed')];
  server.route('/read', () => new Promise(() => {}));
  server.route('/write', 'saved');
  await open(`<div at-state="{ on: true }"><p at-if="on"><b at-on="click: $fetch('/read')">read</b>
    <button at-on="click: $fetch('/write', { method: 'POST' }), on = false">write</button></p></div>`);
  await page.click('b');
  await arrived;
  const written = page.waitForResponse('**/write');
  await page.click('button');
  expect((await aborted).url()).toContain('/read');
  expect((await written).ok()).toBe(true);
});

test("a row's handlers keep their native order, currentTarget and stop", async ({ open, page }) => {
  await open(`<ul at-state="{ log: [] }" at-for="id in 2" at-on="click: log.push('list')">
    <li at-on="click stop: log.push($event.currentTarget.localName + id)"><b>Row</b></li></ul>`);
  await page.evaluate(() => {
    const { log } = Attune.scope(document.querySelector('ul'));
    const row = document.querySelector('li:last-child');
    row.querySelector('b').addEventListener('click', () => log.push('inner'));
    row.addEventListener('click', () => log.push('added later'));
    document.body.addEventListener('click', () => log.push('body'));
  });
  await page.locator('b').last().click();
  const log = await page.evaluate(() => [...Attune.scope(document.querySelector('ul')).log]);
  expect(log).toEqual(['inner', 'li2', 'added later']);
});

const menuWith = (inside, beside) => `<div at-state="{ open: true, n: 0 }">
  <nav at-show="open" at-on="click outside: open = false">menu ${inside}</nav>${beside}<output at-text="[open, n]"></output></div>`;

for (const [stopper, handler] of Object.entries({
  stop: 'click stop: n++',
  stopImmediatePropagation: 'click: n++; $event.stopImmediatePropagation()',
  'a capturing listener': 'click window capture stop: n++',
})) {
  test(`a click outside counts in spite of ${stopper}`, async ({ open, page }) => {
    await open(menuWith('', `<button at-on="${handler}">like</button>`));
    await page.click('button');
    await expect(page.locator('output')).toHaveText('false,1');
  });
}

for (const [what, inside] of Object.entries({
  'a portal': '<template at-portal="body"><button at-on="click: n++">pick</button></template>',
  'a branch in a portal in a portal': `<template at-portal="body"><div><template at-portal="body">
    <p><button at-if="true" at-on="click: n++">pick</button></p></template></div></template>`,
  'a button that clicks elsewhere': '<button at-on="click: n++; $refs.far.click()">pick</button>',
})) {
  test(`${what} is not outside where it is written`, async ({ open, page, idle }) => {
    await open(menuWith(inside, '<b at-ref="far">far</b>'));
    await page.click('button');
    await idle();
    await expect(page.locator('output')).toHaveText('true,1');
    await page.click('b');
    await expect(page.locator('output')).toHaveText('false,1');
  });
}

test('keyup shift runs when Shift is let go, whatever else is held', async ({ open, page }) => {
  await open(
    '<p at-state="{ held: false }" at-on="keydown shift window: held = true; keyup shift window: held = false" at-text="held"></p>',
  );
  for (const others of [[], ['Control']]) {
    for (const key of ['Shift', ...others]) await page.keyboard.down(key);
    await expect(page.locator('p')).toHaveText('true');
    await page.keyboard.up('Shift');
    await expect(page.locator('p')).toHaveText('false');
  }
});

test('steps fetch and call methods under the strict policy', async ({ open, page, server }) => {
  server.route('/tea.json', { name: 'Mate' });
  server.route('/none', '', { status: 404 });
  await open(
    `<div at-state="{ items: [], get total() { return this.items.length }, add(name) { if (name) this.items.push(name) } }">
      <button at-on="click: const tea = await $fetch('tea.json'); add(tea.name)
        try { await $fetch('none') } catch (error) { add(error.status) }
        add((function () { return typeof this })())">Add</button><p at-text="[total, items]"></p></div>`,
    { csp: true },
  );
  await page.click('button');
  await expect(page.locator('p')).toHaveText('3,Mate,404,undefined');
});
