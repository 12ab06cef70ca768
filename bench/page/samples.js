// One sample of each kind. Each takes the page's `{ library, table, swapped }`.
import { expectSame, rest, settle, time } from './clock.js';

const HEAP_ROWS = 2000;
const CHANGES = 1000;

/** Times one operation on a table of `count` rows. */
export const onTable =
  (count, operation) =>
  async ({ table }) => {
    await table.fill(count);
    const times = await table.time(operation(table));
    if (table.rows.length > 2000) await table.fill(0);
    return times;
  };

async function heapBytes() {
  await rest();
  window.gc();
  window.gc();
  return performance.memory.usedJSHeapSize;
}

/** The script heap that a row holds, with its data. The model's own copy is let go first. */
export async function heapPerRow({ table }) {
  table.root.hidden = true;
  await table.fill(1);
  await table.fill(0);
  const before = await heapBytes();
  table.replace(HEAP_ROWS)();
  table.rows = [];
  const bytes = ((await heapBytes()) - before) / HEAP_ROWS;
  expectSame(table.root.querySelector('tbody').rows.length, HEAP_ROWS, 'The number of rows');
  table.clear()();
  return { bytes };
}

/** Times many changes to one row each, with a flush after each, in a hidden table of `count`. */
export const changeOneRow =
  (count) =>
  async ({ table }) => {
    table.root.hidden = true;
    await table.fill(count);
    const spread = (change) => Math.floor(((change % 100) * count) / 100);
    const changes = Array.from({ length: CHANGES }, (_, change) => table.update([spread(change)]));
    return table.time(async () => {
      for (const change of changes) {
        change();
        window.Attune.Q.flush();
      }
    });
  };

async function emptied(swapped) {
  swapped.replaceChildren();
  await rest();
  return swapped.appendChild(document.createElement('div'));
}

function expectTexts(root, count, textAt) {
  const outputs = root.querySelectorAll('span');
  expectSame(outputs.length, count, 'The number of outputs');
  outputs.forEach((output, index) => {
    expectSame(output.textContent, textAt(index), `Output ${index}`);
  });
}

/** Times swapping in `count` counters as HTML, until all work. */
export const swapInWidgets =
  (count) =>
  async ({ library, swapped }) => {
    const markup = library.widget.repeat(count);
    const root = await emptied(swapped);
    await settle();
    const swap = () => {
      root.innerHTML = markup;
      library.afterSwap?.(root);
    };
    const times = await time(swap, () => expectTexts(root, count, () => '0'));
    root.lastElementChild.querySelector('button').click();
    await settle();
    expectTexts(root, count, (index) => (index === count - 1 ? '1' : '0'));
    root.remove();
    return times;
  };

/**
 * Times what a library does about `count` elements that are none of its business. The browser's
 * parsing is left out, as it would hide that. One counter at the end shows that it has looked.
 */
export const swapInInert =
  (count) =>
  async ({ library, swapped }) => {
    const card = '<section class="card"><h2>Title</h2><p>Some <b>text</b></p></section>';
    const root = await emptied(swapped);
    await settle();
    root.innerHTML = `<main>${card.repeat(count / 4)}${library.widget}</main>`;
    const times = await time(
      () => library.afterSwap?.(root),
      () => expectTexts(root, 1, () => '0'),
    );
    root.remove();
    return times;
  };

/** Times making `count` signals with made-up names, until each shows in its element. */
export const showNames =
  (count) =>
  async ({ library, swapped }) => {
    const root = await emptied(swapped);
    let end;
    const times = await time(
      () => void (end = library.showNames(root, count)),
      () => expectTexts(root, count, String),
    );
    root.remove();
    end();
    return times;
  };

/** Times swapping in `count` includes, each of another part of one page, until all show. */
export const includeParts =
  (count) =>
  async ({ swapped }) => {
    const root = await emptied(swapped);
    const include = (_, index) => `<div at-include="/parts-${count}.html;p${index}"></div>`;
    const markup = Array.from({ length: count }, include).join('');
    const swap = () => {
      root.innerHTML = markup;
      return window.Attune.Q.idle();
    };
    const times = await time(swap, () => expectTexts(root, count, String));
    root.remove();
    return times;
  };

/** Times 300 small changes by other code, each seen by itself, beside `count` shadow roots. */
export const changeBesideComponents =
  (count) =>
  async ({ library, swapped }) => {
    const root = await emptied(swapped);
    // The browser watches the components of earlier samples until they are collected.
    window.gc();
    root.innerHTML = `<p></p>${library.component().repeat(count)}`;
    await window.Attune.Q.idle();
    await rest();
    const change = async () => {
      for (let turn = 0; turn < 300; turn++) {
        root.firstChild.replaceChildren(document.createElement('i'));
        await undefined;
      }
    };
    const check = () => expectSame(root.lastChild.shadowRoot.textContent, '.', 'A component');
    const times = await time(change, check);
    root.remove();
    return times;
  };

/** Times building `count` rows with `h` or `tags`, off the page, so that nothing else counts. */
export const buildElements =
  (count, builder) =>
  async ({ library }) => {
    const root = document.createElement('div');
    let end;
    const times = await time(
      () => void (end = library.buildRows(root, count, library.rowBuilders[builder])),
      () => expectTexts(root, count, String),
    );
    end();
    return times;
  };

/** What pages hold, in the grammar that every release reads. */
const EXPRESSIONS = [
  'open',
  'count++',
  'tea.name',
  'row.id === selected',
  "{ draft: '', todos: [], page: 1, open: false }",
  "todos.push({ title: draft, done: false }), draft = ''",
  'todos.filter((todo) => !todo.done).length',
  "cart.length > 0 ? `${cart.length} in the cart` : 'Empty'",
  'teas?.filter((tea) => tea.name.toLowerCase().includes(query)).slice(0, page * 12) ?? []',
  '(tea.price * amount * (1 + tax / 100)).toFixed(2)',
];

/** Times the parser alone on `count` expressions. */
export const parseExpressions =
  (count) =>
  ({ library }) => {
    const texts = Array.from({ length: count }, (_, at) => EXPRESSIONS[at % EXPRESSIONS.length]);
    let parsed = 0;
    const parseAll = () => {
      for (const text of texts) if (library.parse(text)) parsed++;
    };
    return time(parseAll, () => expectSame(parsed, count, 'The number of trees'));
  };
