import { expect, test } from './support/index.js';

test('a double click on "click single" removes one row, and follows no link', async ({
  open,
  page,
}) => {
  await open(`<div at-state="{ rows: [1, 2, 3, 4] }"><p at-for="row in rows">
    <a href="/gone" style="display: block" at-text="row" at-on="click single prevent: rows.shift()"></a></p></div>`);
  const rows = page.locator('a');
  await rows.first().dblclick();
  await expect(rows).toHaveText(['2', '3', '4']);
  await rows.first().click();
  await rows.first().press('Enter');
  await expect(rows).toHaveText(['4']);
});
