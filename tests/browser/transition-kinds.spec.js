import { expect, test } from './support/index.js';

const toggled = (html, first = true) =>
  `<div at-state="{ on: ${first} }"><button id="toggle" at-on="click: on = !on">Toggle</button>${html}</div>`;

/** Waits for the animation that the transition plays on `#it`, and gives a handle to it. */
const playing = (page) =>
  page.waitForFunction(() =>
    document
      .querySelector('#it')
      .getAnimations()
      .find(({ playState }) => playState === 'running'),
  );
const finish = (animation) => animation.evaluate((animation) => animation.finish());

for (const [value, ms] of [
  ['fade 90000ms', 90_000],
  ['collapse 80.5s', 80_500],
  ['70s', 70_000],
]) {
  test(`at-transition="${value}" lasts that long`, async ({ open, page }) => {
    await open(toggled(`<p id="it" at-show="on" at-transition="${value}">Tea</p>`));
    await page.click('#toggle');
    const animation = await playing(page);
    expect(await animation.evaluate(({ effect }) => effect.getTiming().duration)).toBe(ms);
    await expect(page.locator('#it')).toHaveClass(/^([a-z]+)-leave-active \1-leave-to$/);
    await finish(animation);
    await expect(page.locator('#it')).toBeHidden();
  });
}

test('a duration that would do nothing is reported', async ({ open, errors }) => {
  await open('<p at-transition="fade 300"></p><p at-transition="slide 300ms"></p>');
  expect((await errors.take(2)).map(({ message }) => message)).toEqual([
    expect.stringContaining('needs a unit'),
    expect.stringContaining('Only fade, scale and collapse'),
  ]);
});

for (const [tag, attribute] of [
  ['dialog', ''],
  ['div', 'popover'],
]) {
  for (const closer of ['state', 'Escape']) {
    test(`a ${attribute || tag} plays as it opens, and as ${closer} closes it`, async ({
      open,
      page,
    }) => {
      await open(
        toggled(
          `<${tag} id="it" ${attribute} at-model="on" at-transition="fade 90s">
        <button id="close" autofocus at-on="click: on = false">Close</button></${tag}>
        <output at-text="on"></output>`,
          false,
        ),
      );
      const it = page.locator('#it');
      await page.click('#toggle');
      await finish(await playing(page));
      await expect(it).not.toHaveClass(/enter/);
      await expect(page.locator('#close')).toBeFocused();
      const box = await it.boundingBox();

      await page.keyboard.press(closer === 'state' ? 'Enter' : 'Escape');
      const leaving = await playing(page);
      await expect(page.locator('output')).toHaveText('false');
      await expect(page.locator('#toggle')).toBeFocused();
      // A computed width has six digits, so with some fonts it is a 64th of a pixel short.
      expect(await it.boundingBox()).toEqual({
        ...box,
        x: expect.closeTo(box.x, 1),
        width: expect.closeTo(box.width, 1),
      });
      await finish(leaving);
      await expect(it).toBeHidden();
      await expect(it).not.toHaveAttribute('inert');
    });
  }
}

test('a dialog that is open from the start plays nothing, and can open again as it leaves', async ({
  open,
  page,
}) => {
  await open(toggled('<dialog id="it" at-model="on" at-transition="fade 90s"><input></dialog>'));
  await expect(page.locator('dialog:modal:not([class*=enter])')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Escape');
  await playing(page);
  await page.click('#toggle');
  await expect(page.locator('input')).toBeFocused();
  await expect(page.locator('dialog:modal:not([class*=fade])')).toHaveCSS('opacity', '1');
});

for (const timing of [
  'animation-timeline: scroll()',
  'animation-duration: 1s; animation-play-state: paused',
]) {
  test(`an element with ${timing} leaves`, async ({ open, page }) => {
    await open(toggled('<p id="it" at-show="on" at-transition="fade 1ms">Progress</p>'), {
      head: `<style>@keyframes grow { to { color: red } } body { height: 300vh } p { animation: grow both; ${timing} }</style>`,
    });
    await page.click('#toggle');
    await expect(page.locator('#it')).toBeHidden();
  });
}

const panel = (style, content) =>
  `<section id="it" style="${style}" at-show="on" at-transition="collapse 90s">${content}</section>`;
const line = (margin) => `<p style="margin: ${margin}">Tea</p>`;
const LAYOUTS = {
  'margins of its content': panel('', line('60px 0')),
  'margins deep in its content, and its own': panel(
    'margin: 70px 0 10px',
    `<div>${line('30px 0')}</div>`,
  ),
  'margins of its neighbours': line('40px 0') + panel('', line('25px 0 50px')) + line('30px 0'),
  'its padding': line('20px 0') + panel('padding: 9px', line('30px 0')) + line('20px 0'),
  'the gap of a column': `<div style="display: flex; flex-direction: column; gap: 30px">${line(0)}${panel('', line('20px 0'))}</div>`,
};

for (const [name, html] of Object.entries(LAYOUTS)) {
  test(`collapse makes no jump by ${name}`, async ({ open, page }) => {
    await open(toggled(`${html}<footer>End</footer>`));
    const topOf = async (selector) => Math.round((await page.locator(selector).boundingBox()).y);
    const tops = async () => [await topOf('#it p'), await topOf('footer')];
    const whileOpen = await tops();
    await page.click('#toggle');
    const animation = await playing(page);
    const goTo = (ms) =>
      animation.evaluate((animation, ms) => {
        animation.pause();
        animation.currentTime = ms;
      }, ms);
    await goTo(0);
    expect(await tops()).toEqual(whileOpen);
    await goTo(89_999);
    const atTheEnd = await topOf('footer');
    await finish(animation);
    await expect(page.locator('#it')).toBeHidden();
    expect(await topOf('footer')).toBe(atTheEnd);
  });
}
