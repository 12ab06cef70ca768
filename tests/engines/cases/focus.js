import { expect, open, test } from '../page/index.js';

const LIST = `
  <ul at-state="{ rows: ['a', 'b', 'c', 'd', 'e'] }" at-for="row in rows">
    <li><input at-bind="id: row"></li>
  </ul>`;

const HEADS = {
  'as the engine is': '',
  'without moveBefore': `<script>
    for (const kind of [Element, Document, DocumentFragment]) delete kind.prototype.moveBefore;
  </script>`,
};

/** The row with the focus, and the order that the rows are then given. */
const MOVES = {
  'to the end': ['a', 'bcdea'],
  'to the start': ['e', 'eabcd'],
  'one down': ['b', 'acbde'],
  'one up': ['c', 'acbde'],
  'in a reversal': ['b', 'edcba'],
};

async function reorder(page, order) {
  page.scope('ul').rows = page.window.Array.from(order);
  await page.idle();
  expect(page.$$('li > *').map(({ id }) => id)).toEqual([...order]);
}

for (const [engine, head] of Object.entries(HEADS)) {
  for (const [move, [id, order]] of Object.entries(MOVES)) {
    test(`typing goes on at the caret when its row moves ${move}, ${engine}`, async () => {
      const page = await open(LIST, { head });
      const field = page.$(`#${id}`);
      await page.click(`#${id}`);
      await page.press('1', '3', 'ArrowLeft');
      await reorder(page, order);
      expect(page.document.activeElement).toBe(field);
      await page.press('2');
      expect(field.value).toBe('123');
    });
  }

  test(`a selection keeps its ends and its direction, ${engine}`, async () => {
    const page = await open(LIST, { head });
    const field = page.$('#a');
    await page.click('#a');
    await page.press(...'text');
    field.setSelectionRange(1, 3, 'backward');
    await reorder(page, 'bcdea');
    const { selectionStart, selectionEnd, selectionDirection } = field;
    expect(page.document.activeElement).toBe(field);
    expect([selectionStart, selectionEnd, selectionDirection]).toEqual([1, 3, 'backward']);
  });

  test(`editable text keeps its caret, ${engine}`, async () => {
    const editable = '<p contenteditable at-bind="id: row">13</p>';
    const page = await open(LIST.replace(/<input.*?>/, editable), { head });
    await page.click('#a');
    await page.press('End', 'ArrowLeft');
    await reorder(page, 'bcdea');
    await page.press('2');
    expect(page.texts('#a')).toEqual(['123']);
  });
}
