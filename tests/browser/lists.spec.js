import { expect, test } from './support/index.js';

const change = (page, patch) =>
  page.evaluate(
    (names) => Object.assign(Attune.scope(document.body.firstElementChild), names) && 0,
    patch,
  );

test('rows work in SVG, a table and a select', async ({ open, page }) => {
  await open(`<div at-state="{ xs: [10, 20], pick: 20 }">
    <svg at-bind="viewBox: '0 0 50 50'" width="50" height="50"><g at-for="x in xs"><rect height="5" at-bind="width: x"/></g>
      <template at-for="x in xs"><circle at-if="x > 10" at-bind="r: x"/></template></svg>
    <table><tbody at-for="x in xs"><tr><template at-for="y in 2"><td at-text="x + y"></td></template></tr></tbody></table>
    <select at-model="pick"><option value="">none</option><template at-for="x in xs"><option at-text="x"></option></template></select></div>`);
  await change(page, { xs: [30, 20, 10] });
  const widths = await page
    .locator('g > rect, svg > circle')
    .evaluateAll((shapes) => shapes.map((shape) => shape.getBBox().width));
  expect(widths).toEqual([30, 20, 10, 60, 40]);
  await expect(page.locator('td')).toHaveText(['31', '32', '21', '22', '11', '12']);
  await expect(page.locator('select')).toHaveValue('20');
});

for (const row of ['<li></li>', '<li at-if="x < 9"></li>']) {
  test(`CSS sees rows of ${row} as if they were written out`, async ({ open, page }) => {
    const head =
      '<style>li { order: 0 } li:nth-child(even) { order: 2 } li:first-child { order: 1 } li:last-child { order: 3 }</style>';
    await open(`<ul at-state="{ xs: [] }" at-for="x in xs">\n  ${row}\n  <li>sample</li>\n</ul>`, {
      head,
    });
    await expect(page.locator('ul:empty')).toHaveCount(1);
    await change(page, { xs: row.includes('at-if') ? [9, 1, 2, 9, 3, 4, 9] : [1, 2, 3, 4] });
    expect(
      await page.locator('li').evaluateAll((rows) => rows.map((li) => getComputedStyle(li).order)),
    ).toEqual(['1', '2', '0', '3']);
  });
}

test('a list of 100,000 rows is within the limits', async ({ open, page }) => {
  test.slow();
  await open('<ul hidden at-state="{ xs: [] }" at-for="x in xs"><li at-text="x"></li></ul>');
  const seen = await page.evaluate(async () => {
    const list = document.querySelector('ul');
    const state = Attune.scope(list);
    const steps = [
      () => (state.xs = Array.from({ length: 100_000 }, (_item, at) => at)),
      () => state.xs.reverse(),
      () => (state.xs = []),
    ];
    return steps.map((step) => {
      step();
      Attune.Q.flush();
      return [list.childElementCount, list.lastElementChild?.textContent];
    });
  });
  expect(seen).toEqual([
    [100_000, '99999'],
    [100_000, '0'],
    [0, undefined],
  ]);
});

test('a list that other code has emptied comes back', async ({ open, page }) => {
  await open('<ul at-state="{ n: 2 }" at-for="x in n"><li at-text="x"></li></ul>');
  await page.evaluate(() => document.querySelector('ul').replaceChildren());
  await change(page, { n: 3 });
  await expect(page.locator('li')).toHaveText(['1', '2', '3']);
});

test('a row that is being edited in a contenteditable keeps its caret when it moves', async ({
  open,
  page,
}) => {
  await open(
    `<div at-state="{ xs: [{ t: 'ac' }, { t: 'x' }, { t: 'y' }] }" at-for="x in xs"><p contenteditable at-model="x.t"></p></div>`,
  );
  await page.click('p');
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.evaluate(() => {
    const { xs } = Attune.scope(document.querySelector('div'));
    xs.push(xs.shift());
  });
  await page.keyboard.type('b');
  await expect(page.locator('p')).toHaveText(['x', 'y', 'abc']);
});
