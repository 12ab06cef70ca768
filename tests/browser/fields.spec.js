import { expect, test } from './support/index.js';

const within = (state, html, shown = 'it') =>
  `<form at-state="${state}">${html}<output at-text="JSON.stringify(${shown})"></output></form>`;
const assign = (page, values) =>
  page.evaluate((values) => {
    Object.assign(Attune.scope(document.forms[0]), values);
    return Attune.Q.idle();
  }, values);

test.describe('west of Greenwich', () => {
  test.use({ timezoneId: 'America/St_Johns' });

  test('every kind of field agrees with its state, whatever happens', async ({ open, page }) => {
    await open('');
    const faults = await page.evaluate(async () => {
      const { walkFields } = await import('/tests/browser/support/field-walk.js');
      return [...(await walkFields(window, 1, 60)), ...(await walkFields(window, 2, 60))];
    });
    expect(faults).toEqual([]);
  });
});

test('what was entered before the script came beats the values that were drawn', async ({
  page,
  server,
}) => {
  let send;
  const entered = new Promise((resolve) => (send = resolve));
  server.route('/slow.js', () => entered.then(() => ''));
  const radio = (value) => `<input type="radio" name="size" value="${value}" at-model="it.size">`;
  const fields = `<input id="name" value="Kim" at-model="it.name"><input id="city" value="Oslo" at-model="it.city">
    <input value="drawn" at-model="it.note">${radio('s')}${radio('l')}`;
  server.route(
    '/',
    `<!doctype html>${within("{ it: { name: 'Kim', city: 'Oslo', note: 'new', size: 's' } }", fields)}
    <script src="/slow.js" defer></script><script src="/lib/attune.min.js" defer></script>`,
  );
  await page.goto(server.url('/'), { waitUntil: 'commit' });
  await page.fill('#name', 'Kimberly');
  await page.fill('#city', '');
  await page.check('[value=l]');
  send();
  await expect(page.locator('output')).toHaveText(
    '{"name":"Kimberly","city":"","note":"new","size":"l"}',
  );
  await expect(page.locator('[value=l]')).toBeChecked();
});

test('a dialog that is open from the start is modal, and keeps the record that opened it', async ({
  open,
  page,
}) => {
  await open(
    `<div at-state="{ it: { id: 1 } }"><dialog open at-if="true" at-model="it"><form method="dialog"><button>OK</button></form></dialog>
    <output at-text="JSON.stringify(it)"></output></div>`,
  );
  await expect(page.locator(':modal')).toHaveCount(1);
  await expect(page.locator('output')).toHaveText('{"id":1}');
  await page.keyboard.press('Enter');
  await expect(page.locator('output')).toHaveText('false');
});

test('of the details that share a name, the one that the browser closes tells its state', async ({
  open,
  page,
}) => {
  const details = (name) =>
    `<details name="faq" at-model="it.${name}"><summary id="${name}">?</summary></details>`;
  await open(within('{ it: { a: true } }', details('a') + details('b')));
  await expect(page.locator('output')).toHaveText('{"a":true,"b":false}');
  await page.press('#b', 'Enter');
  await expect(page.locator('output')).toHaveText('{"a":false,"b":true}');
});

test('an indented contenteditable gives its text as it looks', async ({ open, page }) => {
  await open(
    within(
      '{ it: undefined }',
      '<div contenteditable at-model="it">\n  <p>Green  <b>tea</b> </p>\n  <p>Milk</p>\n</div>',
    ),
  );
  await expect(page.locator('output')).toHaveText('"Green tea\\nMilk"');
  await expect(page.locator('b')).toHaveCount(1);
  await expect(page.locator('div')).toHaveCSS('white-space', 'normal');
});

const SHOELACE = '/node_modules/@shoelace-style/shoelace/cdn';
const CONTROLS = `<sl-input at-model="it.name" at-on="sl-input: seen = it.name"></sl-input><sl-textarea at-model="it.note; debounce-1"></sl-textarea>
  <sl-input id="cups" type="number" at-model="it.cups"></sl-input>
  <sl-select at-model="it.size" at-for="size in sizes"><sl-option at-bind="value: String(size)" at-text="size"></sl-option></sl-select>
  <sl-checkbox at-model="it.hot">Hot</sl-checkbox><sl-switch at-model="it.milk">Milk</sl-switch>
  <sl-checkbox id="honey" value="honey" at-model="it.extras">Honey</sl-checkbox><sl-range at-model="it.sugar"></sl-range>
  <sl-radio-group at-model="it.cup"><sl-radio value="mug">Mug</sl-radio><sl-radio value="glass">Glass</sl-radio></sl-radio-group>`;
const ORDER = `{ name: 'K', note: 'a', cups: 1, size: 2, hot: true, milk: false, extras: [], sugar: 3, cup: 'mug' }`;

for (const isLate of [false, true]) {
  test(`Shoelace's controls go both ways, defined ${isLate ? 'after' : 'before'} Attune starts`, async ({
    open,
    page,
  }) => {
    const theme = `<link rel="stylesheet" href="${SHOELACE}/themes/light.css">`;
    const script = isLate ? '' : `<script type="module" src="${SHOELACE}/shoelace.js"></script>`;
    await open(
      within(`{ it: ${ORDER}, seen: '', sizes: [] }`, CONTROLS, '[seen, ...Object.values(it)]'),
      {
        head: theme + script,
      },
    );
    await page.evaluate((path) => import(path).then(() => {}), `${SHOELACE}/shoelace.js`);
    await assign(page, { sizes: [1, 2, 3] });
    const shown = () =>
      page.$$eval('[at-model]', (all) => all.map((field) => field.checked ?? field.value));
    await expect.poll(shown).toEqual(['K', 'a', '1', '2', true, false, false, 3, 'mug']);

    await page.locator('sl-input input').first().press('End');
    await page.keyboard.type('im');
    await page.press('sl-textarea textarea', 'End');
    await page.keyboard.type('bc');
    await page.fill('#cups input', '4');
    await page.click('sl-select');
    await page.click('sl-option:last-of-type');
    for (const label of ['Hot', 'Milk', 'Honey', 'Glass']) await page.click(`text="${label}"`);
    await page.press('sl-range input', 'ArrowRight');
    await expect(page.locator('output[at-text]')).toHaveText(
      '["Kim","Kim","abc",4,3,false,true,["honey"],4,"glass"]',
    );

    const it = {
      name: null,
      note: 'x',
      cups: 0,
      size: 1,
      hot: true,
      milk: false,
      extras: [],
      sugar: 9,
      cup: 'mug',
    };
    await assign(page, { it });
    await expect.poll(shown).toEqual(['', 'x', '0', '1', true, false, false, 9, 'mug']);
  });
}
