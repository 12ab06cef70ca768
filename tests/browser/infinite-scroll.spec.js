import { expect, test } from './support/index.js';

const scroller = (handler, list = '<ol at-for="n in count"><li>Row</li></ol>') =>
  `<div at-state="{ count: 0, calls: 0, busy: false }">${list}<b at-if="busy">Wait</b>
    <button at-on="click: count++"></button><p at-on="enter-view: calls++; ${handler}" at-text="calls"></p></div>`;

/** An observer reports with each frame, so a repeat would have come after a few. */
const afterFrames = (page) =>
  page.evaluate(async () => {
    for (let n = 0; n < 5; n++) await new Promise(requestAnimationFrame);
  });

for (const handler of [
  'count += 10',
  "busy = true; count += await $fetch('/more.json'); busy = false",
]) {
  test(`it goes on until its end is out of view: ${handler}`, async ({ open, page, server }) => {
    server.route('/more.json', '10');
    await open(scroller(handler));
    await expect(page.locator('p')).not.toBeInViewport();
    await expect(page.locator('p')).toHaveText('4');
    await expect(page.locator('li')).toHaveCount(40);
  });
}

test('it stops when nothing is added, and a row that the visitor adds starts nothing', async ({
  open,
  page,
}) => {
  await open(scroller('count = Math.min(count + 2, 4)'));
  await expect(page.locator('p')).toHaveText('3');
  await page.click('button');
  await afterFrames(page);
  await expect(page.locator('p')).toHaveText('3');
});

test('it stops when the rows take no room', async ({ open, page }) => {
  await open(scroller('count++', '<div at-for="n in count"><i hidden></i></div>'));
  await expect(page.locator('p')).toHaveText('11');
  await afterFrames(page);
  await expect(page.locator('p')).toHaveText('11');
});
