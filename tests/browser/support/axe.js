import { expect } from '@playwright/test';
import axe from 'axe-core';

/** The second look differs from the first only in its colours. */
const RULES = { light: undefined, dark: ['color-contrast', 'link-in-text-block'] };

/** Expects axe to find nothing on a page, in light and in dark. `context` is axe's own. */
export async function expectAccessible(page, context = 'html') {
  await page.evaluate(axe.source);
  for (const [colorScheme, runOnly] of Object.entries(RULES)) {
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(
      async ([context, runOnly]) => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
        const { violations } = await window.axe.run(context, {
          runOnly,
          iframes: false,
          resultTypes: ['violations'],
        });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      },
      [context, runOnly],
    );
    expect(found, `What axe finds in ${colorScheme}`).toEqual([]);
  }
}
