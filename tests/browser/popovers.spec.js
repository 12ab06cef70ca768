import { expect, test } from './support/index.js';

for (const type of ['keydown', 'pointerdown']) {
  test(`a ${type} that overtakes a popover's toggle event finds it open`, async ({
    open,
    page,
  }) => {
    await open(`<div at-state="{ open: false, seen: '' }" at-on="${type}: seen = open, open = false">
      <p popover at-model="open">Menu</p><output at-text="seen"></output></div>`);
    await page.evaluate(async (type) => {
      await Attune.Q.idle();
      const popover = document.querySelector('[popover]');
      popover.showPopover();
      popover.dispatchEvent(new Event(type, { bubbles: true }));
    }, type);
    await expect(page.locator('output')).toHaveText('true');
    await expect(page.locator(':popover-open')).toHaveCount(0);
  });
}
