import { expect, test } from './support/index.js';

// An hour long, so that a transition ends only when the test finishes it.
const head = `<style>.fade-enter-active, .fade-leave-active { transition: opacity 3600s -1800s linear }
  .fade-enter-from, .fade-leave-to { opacity: 0 }</style>`;

const KINDS = {
  'at-show': '<p at-show="on" at-transition="fade">text</p>',
  'at-if': '<p at-if="on" at-transition="fade">text</p>',
  'a template': '<template at-if="on" at-transition="fade"><p>text</p></template>',
  'a row': '<div at-for="x in +on"><p at-transition="fade">text</p></div>',
};

const finishAll = (page) =>
  page.evaluate(() => document.getAnimations().forEach((animation) => void animation.finish()));

for (const [kind, html] of Object.entries(KINDS)) {
  test.describe(kind, () => {
    const body = `<div at-state="{ on: true }"><button at-on="click: on = !on">toggle</button>${html}</div>`;

    test('plays its classes, but not on the first render', async ({ open, page }) => {
      await open(body, { head });
      const text = page.locator('p');
      expect(await text.getAttribute('class')).toBeNull();
      await page.click('button');
      await expect(text).toHaveClass('fade-leave-active fade-leave-to');
      await expect(text).toBeVisible();
      await finishAll(page);
      await expect(text).toBeHidden();
      await page.click('button');
      await expect(text).toHaveClass('fade-enter-active fade-enter-to');
      await finishAll(page);
      await expect(text).toHaveClass('');
      await expect(text).toHaveCSS('opacity', '1');
    });

    for (const toggles of [2, 3]) {
      test(`ends in the last state after ${toggles} quick toggles`, async ({ open, page }) => {
        await open(body, { head });
        for (let at = 0; at < toggles; at++) await page.click('button');
        await expect(async () => {
          await finishAll(page);
          expect(await page.locator('[class*=fade]').count()).toBe(0);
        }).toPass();
        await expect(page.locator('p:visible')).toHaveCount(toggles % 2 ? 0 : 1);
      });
    }

    test('does not play under reduced motion', async ({ open, page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await open(body, { head });
      await page.click('button');
      await expect(page.locator('p')).toBeHidden();
    });
  });
}

const toggled = (html, on = true) =>
  `<div at-state="{ on: ${on}, n: 0 }"><button id="toggle" at-on="click: on = !on">toggle</button><output at-text="n"></output>${html}</div>`;

/** Holds each preset still at its middle, for the test to look at and then finish. */
const holdPresets = (page) =>
  page.addInitScript(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (keyframes, timing) {
      const held = { ...timing, duration: 3_600_000, easing: 'linear' };
      const animation = animate.call(this, keyframes, held);
      queueMicrotask(() => (animation.currentTime = 1_800_000));
      return animation;
    };
  });

test('a preset ends by itself, on a page that asks for no other frame', async ({ open, page }) => {
  await open(toggled('<p at-show="on" at-transition>text</p>'));
  const shown = await page.evaluate(async () => {
    const text = document.querySelector('p');
    const ended = () =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => text.className || resolve());
        observer.observe(text, { attributeFilter: ['class'] });
      });
    const shown = [];
    for (let round = 0; round < 20; round++) {
      document.querySelector('#toggle').click();
      await ended();
      shown.push(text.style.display !== 'none');
    }
    return shown;
  });
  expect(shown).toEqual(Array.from({ length: 20 }, (_, round) => round % 2 === 1));
});

test.describe('with no CSS', () => {
  test.beforeEach(({ page }) => holdPresets(page));

  for (const [value, property, half, whole] of [
    ['', 'opacity', /^0\.[45]/, '1'],
    ['fade', 'opacity', /^0\.[45]/, '1'],
    ['scale', 'scale', /^0\.9[45]/, 'none'],
    ['collapse', 'height', /^(49|50)/, '100px'],
  ]) {
    test(`"${value}" plays both ways under the strict policy`, async ({ open, page }) => {
      const html = `<section at-show="on" at-transition="${value}"><svg height="100" display="block"></svg></section>`;
      await open(toggled(html), { csp: true });
      const panel = page.locator('section');
      for (const isShown of [false, true]) {
        await page.click('#toggle');
        await expect(panel).toHaveCSS(property, half);
        await finishAll(page);
        await expect(panel).toBeVisible({ visible: isShown });
      }
      await expect(panel).toHaveCSS(property, whole);
      await expect(panel).toHaveCSS('overflow', 'visible');
    });
  }

  test('a preset turns round where it is', async ({ open, page }) => {
    await open(toggled('<p at-show="on" at-transition>text</p>'));
    await page.click('#toggle');
    await expect(page.locator('p')).toHaveCSS('opacity', /^0\.4/);
    await page.click('#toggle');
    await expect(page.locator('p')).toHaveClass(/enter-to/);
    const ways = () => document.getAnimations().map(({ effect }) => effect.getTiming().direction);
    await expect.poll(() => page.evaluate(ways)).toEqual(['normal']);
    await expect(page.locator('p')).toHaveCSS('opacity', /^0\.[45]/);
    await finishAll(page);
    await expect(page.locator('p')).toHaveCSS('opacity', '1');
    await expect(page.locator('p')).not.toHaveAttribute('inert');
  });

  for (const when of ['before', 'after']) {
    test(`a preset that is cancelled just ${when} it turns round still ends`, async ({
      open,
      page,
    }) => {
      await open(toggled('<p at-show="on" at-transition>text</p>', false));
      await page.click('#toggle');
      await expect(page.locator('p')).toHaveCSS('opacity', /^0\.[45]/);
      await page.evaluate(async (when) => {
        const [preset] = document.getAnimations();
        document.querySelector('#toggle').click();
        if (when === 'after') await Attune.Q.idle();
        preset.cancel();
      }, when);
      await expect(page.locator('p')).toHaveClass(/leave-to/);
      const states = () => document.getAnimations().map(({ playState }) => playState);
      expect(await page.evaluate(states)).toEqual(['running']);
      await finishAll(page);
      await expect(page.locator('p')).toBeHidden();
    });
  }

  for (const [kind, css] of Object.entries({
    CSSTransition: '.fade-leave-active { transition: color 3600s } .fade-leave-to { color: red }',
    CSSAnimation:
      '.fade-leave-active { animation: out 3600s } @keyframes out { to { color: red } }',
    Animation: 'p { transition: color 3600s }',
  })) {
    test(`only a ${kind} plays beside ${css}`, async ({ open, page }) => {
      await open(toggled(KINDS['at-if']), { head: `<style>${css}</style>` });
      await page.click('#toggle');
      await expect(page.locator('p')).toHaveClass(/leave-to/);
      const kinds = () => document.getAnimations().map((one) => one.constructor.name);
      expect(await page.evaluate(kinds)).toEqual([kind]);
    });
  }

  test('nothing plays under reduced motion', async ({ open, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(toggled('<p at-show="on" at-transition="collapse">text</p>'));
    await page.click('#toggle');
    await expect(page.locator('p')).toBeHidden();
  });
});

test("utility classes come and go, and the element's own stay", async ({ open, page }) => {
  await open(
    toggled(
      '<p class="slow" at-show="on" at-transition="enter: slow busy; enter-from: clear sm:small; enter-to: solid; leave: slow; leave-to: clear sm:small">text</p>',
    ),
    { head: '<style>.slow { transition: opacity 3600s -1800s } .clear { opacity: 0 }</style>' },
  );
  for (const classes of ['slow clear sm:small', 'slow busy solid']) {
    await page.click('#toggle');
    await expect(page.locator('p')).toHaveClass(classes);
    await finishAll(page);
    await expect(page.locator('p')).toHaveClass('slow');
  }
});

test('a misspelt stage is reported, and the element still goes', async ({ open, page, errors }) => {
  await open(toggled('<p at-show="on" at-transition="enter-start: clear">text</p>'));
  expect(await errors.take(1)).toMatchObject([{ error: expect.stringContaining('enter-from') }]);
  await page.click('#toggle');
  await expect(page.locator('p')).toBeHidden();
});

for (const [kind, wrapper] of Object.entries({
  plain: 'at-show="on"',
  'with a shorter transition': 'at-show="on" at-transition="none"',
})) {
  test(`a wrapper, ${kind}, waits for what leaves inside it`, async ({ open, page }) => {
    await open(toggled(`<section ${wrapper}>box ${KINDS['at-show']}</section>`), { head });
    for (const isShown of [true, false]) {
      await page.click('#toggle');
      await expect(page.locator('p')).toHaveClass(/leave-to/);
      await expect(page.locator('p')).toBeVisible();
      if (isShown) await page.click('#toggle');
      await expect(async () => {
        await finishAll(page);
        expect(await page.locator('[class*=fade], [inert]').count()).toBe(0);
      }).toPass();
      await expect(page.locator('section')).toBeVisible({ visible: isShown });
    }
  });
}

test.describe('an at-if wrapper', () => {
  const WRAPPERS = {
    plain: (inner) => `<section at-if="on">box ${inner}</section>`,
    'with a shorter transition': (inner) =>
      `<section at-if="on" at-transition="none">box ${inner}</section>`,
    'around another': (inner) => `<section at-if="on">box <div at-if="on">${inner}</div></section>`,
    'as a template': (inner) => `<template at-if="on"><section>box</section>${inner}</template>`,
  };

  for (const [wrapper, wrap] of Object.entries(WRAPPERS)) {
    test(`${wrapper}, waits for what leaves inside it`, async ({ open, page }) => {
      for (const inner of Object.values(KINDS)) {
        await open(toggled(wrap(inner)), { head });
        for (const isShown of [true, false]) {
          await page.click('#toggle');
          await expect(page.locator('p')).toHaveClass(/leave-to/);
          await expect(page.locator('p')).toBeVisible();
          await expect(page.locator('section')).toHaveAttribute('inert');
          if (isShown) await page.click('#toggle');
          await expect(async () => {
            await finishAll(page);
            expect(await page.locator('[class*=fade], [inert]').count()).toBe(0);
          }).toPass();
          await expect(page.locator('section, p')).toHaveCount(isShown ? 2 : 0);
        }
      }
    });
  }

  test('that is a list waits for its last row', async ({ open, page }) => {
    const list = '<ul at-if="on" at-for="x in on ? [1] : []"><li at-transition="fade">a</li></ul>';
    await open(toggled(list), { head });
    await page.click('#toggle');
    await expect(page.locator('li')).toHaveClass(/leave-to/);
    await finishAll(page);
    await expect(page.locator('ul')).toHaveCount(0);
  });

  test('goes at once if nothing leaves inside it, and reports nothing', async ({ open, page }) => {
    await open(
      toggled(`<section at-if="on"><p at-show="true" at-transition="fade">stays</p>
        <p at-show="false" at-transition="fade">hidden</p>
        <p at-if="(on ? {} : null).isAdmin !== false" at-transition="fade">cannot be read</p>
        <div at-for="x in 2"><p at-transition="fade">row</p></div></section>`),
      { head },
    );
    const isGone = await page.evaluate(async () => {
      document.querySelector('#toggle').click();
      await Attune.Q.idle();
      return document.querySelector('section') === null;
    });
    expect(isGone).toBe(true);
  });
});

for (const directive of ['at-show', 'at-if']) {
  test(`a form that leaves by ${directive} takes no second click`, async ({
    open,
    page,
    server,
  }) => {
    const form = `<form action="/sent" ${directive}="on" at-transition="fade" at-on="submit prevent: n++; on = false"><button id="buy">buy</button></form>`;
    await open(toggled(form), { head });
    await page.dblclick('#buy');
    await expect(page.locator('form')).toHaveClass(/leave-to/);
    await expect(page.locator('output')).toHaveText('1');
    expect(server.requests.map(({ path }) => path)).not.toContain('/sent');
  });
}

test('the click that removes a form does not submit it', async ({ open, page, server }) => {
  const form = `<form action="/sent" at-if="on" at-transition="fade" at-on="submit prevent"><button id="cancel" at-on="click: on = false">cancel</button></form>`;
  await open(toggled(form), { head });
  await page.click('#cancel');
  await expect(page.locator('form')).toHaveClass(/leave-to/);
  expect(server.requests.map(({ path }) => path)).not.toContain('/sent');
});

test('a menu that is leaving opens again, in spite of its outside', async ({
  open,
  page,
  idle,
}) => {
  const menu = '<p at-show="on" at-transition="fade" at-on="click outside: on = false">menu</p>';
  await open(toggled(menu), { head });
  await page.click('#toggle');
  await page.click('#toggle');
  await idle();
  await expect(page.locator('p')).not.toHaveAttribute('inert');
});

test('a copy that was made in mid-transition is usable again', async ({ open, page, idle }) => {
  await open(toggled(`<section at-show="on">${KINDS['at-show']}</section>`), { head });
  await page.click('#toggle');
  await expect(page.locator('p')).toHaveClass(/leave-to/);
  await page.evaluate(() => document.body.setHTMLUnsafe(document.body.innerHTML));
  await idle();
  await expect(page.locator('p')).toBeVisible();
  await expect(page.locator('[class*=fade], [inert]')).toHaveCount(0);
});
