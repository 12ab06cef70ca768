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
