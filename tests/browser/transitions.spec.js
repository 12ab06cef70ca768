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
