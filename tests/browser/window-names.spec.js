import { expect, test } from './support/index.js';

const TALL = '<svg width="3000" height="3000"></svg>';

test('$viewport follows the size and the scroll', async ({ page, open }) => {
  await page.setViewportSize({ width: 600, height: 400 });
  await open(`<p at-text="Object.values($viewport).join()"></p>${TALL}`, { csp: true });
  await expect(page.locator('p')).toHaveText('600,400,0,0');
  await page.setViewportSize({ width: 500, height: 300 });
  await page.evaluate(() => scrollTo(20, 90));
  await expect(page.locator('p')).toHaveText('500,300,20,90');
});

test('$viewport listens only while something reads it', async ({ page, open, idle }) => {
  await open('<div at-state="{ on: false }"><p at-if="on" at-text="$viewport.scrollY"></p></div>');
  const client = await page.context().newCDPSession(page);
  async function scrollListenersWhen(on) {
    await page.evaluate((on) => {
      Attune.scope(document.querySelector('div')).on = on;
    }, on);
    await idle();
    const { result } = await client.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await client.send('DOMDebugger.getEventListeners', result);
    return listeners.filter(({ type }) => type === 'scroll').length;
  }
  expect(await scrollListenersWhen(false)).toBe(0);
  expect(await scrollListenersWhen(true)).toBe(1);
  expect(await scrollListenersWhen(false)).toBe(0);
});

test('$media follows its query', async ({ page, open }) => {
  await open(`<p at-text="$media('(prefers-color-scheme: dark)')"></p>`, { csp: true });
  await expect(page.locator('p')).toHaveText('false');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('p')).toHaveText('true');
});

test('$copy writes to the clipboard, by keyboard too', async ({ page, context, open }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(
    `<button at-state="{ done: false }" at-on="click: $copy('TEA-10').then(() => done = true)" at-text="done"></button>`,
    { csp: true },
  );
  await page.locator('button').press('Enter');
  await expect(page.locator('button')).toHaveText('true');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('TEA-10');
});

test('bad input names its cause and its fix', async ({ open, errors }) => {
  await open(`<i at-text="$media('min-width: 5em')"></i><i at-init="$viewport.scrollY = 0"></i>
    <i at-init="$copy($el)"></i>`);
  expect((await errors.take(3)).map(({ message }) => message)).toEqual([
    expect.stringContaining("Write $media('(min-width: 5em)')"),
    expect.stringContaining('$viewport is read-only'),
    expect.stringContaining('$copy takes text'),
  ]);
});

test('a ref that an include brings is waited for', async ({ page, open, server }) => {
  server.route('/field.html', '<input at-ref="field" maxlength="40">');
  await open(
    '<div at-state="{}"><b at-text="$refs.field.maxLength"></b><p at-include="field.html"></p></div>',
  );
  await expect(page.locator('b')).toHaveText('40');
});
