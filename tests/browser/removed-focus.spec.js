import { expect, test } from './support/index.js';

const REMOVE = 'teas = teas.filter((other) => other !== tea)';
const state = (body, more = '') =>
  `<main at-state="{ teas: ['a', 'b', 'c'], asking: false }" ${more}>${body}</main>`;
const row = (attributes = '', steps = REMOVE) =>
  `<li ${attributes}><input><button at-bind="id: tea" at-on="click: ${steps}">Delete</button></li>`;

for (const [kind, attributes] of [
  ['plain', ''],
  ['fading', 'at-transition="fade"'],
]) {
  test(`the focus goes on from a ${kind} row that is deleted, and then to the list`, async ({
    page,
    open,
  }) => {
    await open(state(`<ul at-for="tea in teas">${row(attributes)}</ul>`));
    await page.press('#b', 'Enter');
    await expect(page.locator('#c')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('#a')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('ul')).toBeFocused();
  });

  test(`a ${kind} dialog that a branch removes gives the focus back`, async ({ page, open }) => {
    await open(
      state(`<button id="open" at-on="click: asking = true">Ask</button>
      <dialog at-if="asking" ${attributes} at-init="$el.showModal()"><button id="no" at-on="click: asking = false">No</button></dialog>`),
    );
    await page.press('#open', 'Enter');
    await expect(page.locator('#no')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page.locator('#open')).toBeFocused();
  });
}

test('the key that deletes a row does not act on the next', async ({ page, open }) => {
  await open(
    state(
      `<ul at-for="tea in teas"><li><input at-bind="id: tea" value="xy" at-on="keydown backspace: ${REMOVE}"></li></ul>`,
    ),
  );
  await page.press('#a', 'Backspace');
  await expect(page.locator('#b')).toBeFocused();
  await expect(page.locator('#b')).toHaveValue('xy');
});

test('the focus stays near when the list goes with its last row', async ({ page, open }) => {
  await open(
    state(
      `<section at-if="teas.length"><ul at-for="tea in teas">${row('', 'teas = []')}</ul></section>`,
    ),
  );
  await page.press('#a', 'Enter');
  await expect(page.locator('main')).toBeFocused();
  await page.locator('main').blur();
  await expect(page.locator('main')).not.toHaveAttribute('tabindex');
});

test("the page's own choice of where the focus goes stands", async ({ page, open, idle }) => {
  const steps = `${REMOVE}; $nextTick(() => $refs.search.focus())`;
  await open(
    state(`<input id="search" at-ref="search"><ul at-for="tea in teas">${row('', steps)}</ul>`),
  );
  await page.press('#a', 'Enter');
  await idle();
  await expect(page.locator('#search')).toBeFocused();
});

test('a dialog that deletes the row of its opener hands the focus to the next row', async ({
  page,
  open,
}) => {
  await open(
    state(`<ul at-for="tea in teas">${row('', 'asking = tea')}</ul>
    <dialog at-model="asking"><button id="yes" at-on="click: teas.splice(teas.indexOf(asking), 1); asking = false">Yes</button></dialog>`),
  );
  await page.press('#a', 'Enter');
  await expect(page.locator('#yes')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('#b')).toBeFocused();
});

test('a dialog that is a row gives the focus back', async ({ page, open }) => {
  await open(`<main at-state="{ notes: [] }"><button id="open" at-on="click: notes.push({})">Note</button>
    <template at-for="note in notes"><dialog at-init="$el.showModal()"><button id="ok" at-on="click: notes.pop()">OK</button></dialog></template></main>`);
  await page.press('#open', 'Enter');
  await expect(page.locator('#ok')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('#open')).toBeFocused();
});
