import { readFileSync } from 'node:fs';
import { expect, test } from './support/index.js';

const build = 'attune.dev.js';
const SHOP = `<main id="shop" at-state="{ teas: [{ name: 'Assam', price: 4 }, { name: 'Sencha', price: 7 }], count: 1, open: true }" at-derived="total: count * 4">
  <button id="add" at-on="click: count++">Add</button><output at-text="total"></output>
  <p at-if="open" at-class="many: count > 1">Open</p>
  <ul at-for="tea in teas"><li at-text="tea.name"></li></ul></main>`;

const inspect = (page, selector) =>
  page.evaluate((selector) => Attune.inspect(document.querySelector(selector)), selector);
const inspectorOf = (page) => page.getByRole('dialog', { name: 'Attune inspector' });

test('it shows values and where they are declared, follows them, and edits them, under the strict policy', async ({
  open,
  page,
}) => {
  await open(SHOP, { build, csp: true });
  await inspect(page, 'li:last-of-type');
  const inspector = inspectorOf(page);
  await expect(inspector.locator('.group').first()).toHaveText(/at-text="tea.name"\s*"Sencha"/);
  await expect(inspector.locator('h4')).toHaveText([
    /^at-for in the row\s*li/,
    /^at-state, at-derived on\s*main#shop/,
  ]);

  await page.locator('#add').click();
  await expect(inspector.getByLabel('count')).toHaveValue('2');
  await inspector.getByLabel('count').fill('x');
  await page.keyboard.press('Enter');
  await expect(inspector.getByRole('alert')).toContainText('Write a number');
  await inspector.getByLabel('count').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('20');
  await expect(inspector.getByLabel('count')).toBeFocused();
  await expect(inspector.locator('.row', { hasText: 'total' })).toHaveText('total20');

  await inspector.locator('summary').first().press('Enter');
  await inspector.getByLabel('tea.name').press('End');
  await page.keyboard.type(' <b>');
  await expect(page.locator('main li')).toHaveText(['Assam', 'Sencha <b>']);
  await inspector.getByLabel('open').press('Space');
  await expect(page.locator('main p')).toHaveCount(0);
});

test('an element is picked by a click or by keys, and the page sees neither', async ({
  open,
  page,
}) => {
  await open(SHOP, { build });
  await page.locator('#add').focus();
  await page.evaluate(() => Attune.inspect());
  const inspector = inspectorOf(page);
  const current = inspector.locator('[aria-current=true]');
  await expect(current).toHaveText('main#shop');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('#add').click();
  await expect(current).toHaveText('button#add');
  await expect(page.locator('output')).toHaveText('4');

  await inspector.getByLabel('Next element').press('Enter');
  await page.keyboard.press('Enter');
  await expect(current).toHaveText('p');
  await expect(inspector.locator('.row', { hasText: 'many' })).toHaveText('manyfalse');
  await inspector.getByLabel('open').press('Space');
  await expect(current).toHaveText('main#shop');
  await page.keyboard.press('Escape');
  await expect(page.locator('attune-inspector')).toHaveCount(0);
  await expect(page.locator('#add')).toBeFocused();
});

test('it copes with a modal dialog, data that holds itself, long lists and values that throw', async ({
  open,
  page,
  errors,
}) => {
  await open('<dialog><p at-text="loop.a.b"></p></dialog>', { build });
  await page.evaluate(() => {
    const loop = {
      a: { b: 1 },
      many: Array.from({ length: 5000 }, (_, n) => n),
      map: new Map([['k', 1]]),
    };
    loop.self = loop;
    Attune.provide({
      loop,
      get broken() {
        throw new Error('Not now');
      },
    });
    document.querySelector('dialog').showModal();
  });
  await errors.take(1);
  await inspect(page, 'dialog p');
  const inspector = inspectorOf(page);
  await expect(inspector.locator('.row', { hasText: 'broken' })).toContainText('Not now');
  await inspector.locator('summary').first().click();
  await inspector.locator('summary', { hasText: /^many/ }).click();
  await expect(inspector.getByLabel(/^loop.many/)).toHaveCount(50);
  await expect(inspector).toContainText('Map(1) "k"');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toBeVisible();
});

test('it picks in a dialog that opens later, and stays when that goes', async ({ open, page }) => {
  await open(
    `<div at-state="{ asking: false }"><button at-on="click: asking = true">Ask</button>
      <template at-if="asking"><dialog at-model="asking"><b at-text="6 * 7"></b>
        <button at-on="click: asking = false">No</button></dialog></template></div>`,
    { build },
  );
  await inspect(page, 'div');
  const inspector = inspectorOf(page);
  await page.getByRole('button', { name: 'Ask' }).click();
  await inspector.getByRole('button', { name: 'Pick' }).click();
  await page.locator('dialog > b').click();
  await expect(inspector).toContainText('6 * 7');
  await page.getByRole('button', { name: 'No', exact: true }).click();
  await expect(inspector).toContainText('{ asking: false }');
  await inspector.getByRole('button', { name: 'Close' }).click();
  await expect(inspector).toHaveCount(0);
});

for (const colorScheme of ['light', 'dark']) {
  test(`it passes axe in ${colorScheme}`, async ({ open, page }) => {
    await page.emulateMedia({ colorScheme });
    await open(SHOP, { build });
    await inspect(page, 'li');
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    const { violations } = await page.evaluate(() => axe.run('attune-inspector'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
}

test('a misspelt field is reported once, and a field that is just absent is not', async ({
  open,
  page,
  errors,
}) => {
  await open(
    `<ul at-for="tea in [{ name: 'A', line1: 1, x: 1 }, { name: 'B', tags: [] }]"><li>
      <b at-text="tea.nmae" at-on="click: 1"></b><i at-text="tea.tags?.lenght"></i>
      <u at-text="tea.sale ?? tea.line2 ?? tea.y ?? tea['na' + 'mes']"></u></li></ul>`,
    { build },
  );
  expect((await errors.take(2)).map(({ message }) => message)).toEqual([
    expect.stringContaining('There is no field "nmae". Did you mean name?'),
    expect.stringContaining('There is no field "lenght". Did you mean length?'),
  ]);
  // The inspector reads it too, which is no further mistake.
  await inspect(page, 'b');
  await expect(inspectorOf(page)).toContainText('undefined');
});

test('the other scripts have none of it', () => {
  const has = (name) =>
    /attune-inspector|attune:missing-field/.test(readFileSync(`lib/${name}`, 'utf8'));
  expect(
    [build, 'attune.min.js', 'attune.core.min.js', 'attune.worker.min.js'].filter(has),
  ).toEqual([build]);
});
