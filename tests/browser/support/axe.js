import { expect } from '@playwright/test';
import axe from 'axe-core';

/** Expects axe to find nothing on a page, in light and in dark. `context` is axe's own. */
export async function expectAccessible(page, context = 'html') {
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(async (context) => {
      await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
      const { violations } = await window.axe.run(context, {
        iframes: false,
        resultTypes: ['violations'],
      });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    }, context);
    expect(found, `What axe finds in ${colorScheme}`).toEqual([]);
  }
}
