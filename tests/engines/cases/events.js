import { expect, open, test, until } from '../page/index.js';

const SLOW_FADE =
  '<style>.fade-leave-active { transition: opacity 3600s } .fade-leave-to { opacity: 0 }</style>';

test('a press inside does not swallow a later outside event from the keyboard', async () => {
  const page = await open(`<div at-state="{ n: 0 }">
    <p at-on="focusin outside: n++"><input id="inside"></p><input></div>`);
  await page.click('#inside');
  await page.click('#inside');
  await page.press('Tab');
  await until(() => page.scope('div').n === 1);
});

for (const directive of ['at-show', 'at-if']) {
  test(`a form that leaves by ${directive} loses the focus, and takes no keys`, async () => {
    const page = await open(
      `<div at-state="{ open: true, sent: 0 }"><form action="/sent" ${directive}="open"
        at-transition="fade" at-on="submit prevent: sent++; open = false"><input></form></div>`,
      { head: SLOW_FADE },
    );
    await page.click('input');
    await page.press('Enter');
    await page.press('a');
    await page.press('Enter');
    expect([page.scope('div').sent, page.$('input').value]).toEqual([1, '']);
    expect(page.document.activeElement.localName).toEqual('body');
  });
}

test('collapse slides shut and open again with no CSS, under the strict policy', async () => {
  const page = await open(
    '<div at-state="{ open: true }"><p at-show="open" at-transition="collapse">Tea</p></div>',
    { csp: true },
  );
  const panel = page.$('p');
  const height = panel.offsetHeight;
  const heights = [];
  panel.animate = (keyframes, timing) => {
    const animation = page.window.Element.prototype.animate.call(panel, keyframes, timing);
    animation.currentTime = timing.duration / 4;
    heights.push(panel.offsetHeight);
    return animation;
  };
  page.scope('div').open = false;
  await until(() => panel.style.display === 'none');
  page.scope('div').open = true;
  await until(() => heights.length === 2 && panel.getAnimations().length === 0);
  expect(heights.map((part) => part > 0 && part < height)).toEqual([true, true]);
  expect(panel.offsetHeight).toEqual(height);
});
