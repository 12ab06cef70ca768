// @vitest-environment node
// Two tabs change one stored value while messages, transactions and timers come in any order, the
// store fills up, and pages reload. A plain object that takes every write at once is the reference.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Browser, settle, Tab } from './support/browser.js';

/** Each tab edits only its own rows and fields, so that there is one right result for any order. */
const SIDES = ['left', 'right'];

const WRITES = ['add', 'add', 'edit', 'edit', 'remove', 'log', 'count', 'tag', 'dismiss'];
const EVENTS = ['deliver', 'deliver', 'database', 'database', 'database', 'timer', 'finish'];
const step = fc.record({
  kind: fc.constantFrom(...WRITES, ...EVENTS, 'fill', 'free', 'reload', 'reload'),
  side: fc.constantFrom(...SIDES),
  pick: fc.nat(5),
});

/** The page's script. It holds on to rows as a form would, and writes through those. */
function startPage(area, size) {
  const doc = { rows: [], log: [], counts: {}, tags: new Set(), tips: { left: 1, right: 1 } };
  const options = { [area]: { doc: { ...doc, untouched: 'x'.repeat(size) } } };
  globalThis.doc = new Attune.DefineStorage(options).data[area].doc;
  globalThis.held = new Map();
}

/** Gives the id of the row that it chose, if it needed one and the page had one. */
function writeInPage({ kind, side, pick }, serial) {
  const { rows, log, counts, tags, tips } = doc.value;
  if (kind === 'add') rows[pick % 2 ? 'push' : 'unshift']({ id: serial, side, text: 'new' });
  if (kind === 'log') log.push('same');
  if (kind === 'count') counts[side] = serial;
  if (kind === 'tag') tags.add(serial);
  if (kind === 'dismiss') delete tips[side];
  for (const row of rows) if (row.side === side && !held.has(row.id)) held.set(row.id, row);
  const row = [...held.values()][pick % held.size];
  if (row && kind === 'edit') row.text = `edit ${serial}`;
  if (row && kind === 'remove') held.delete(row.id) && rows.splice(rows.indexOf(row), 1);
  return row?.id;
}

function writeInReference({ rows, log, counts, tags, tips }, { kind, side }, serial, id) {
  const index = rows.findIndex((row) => row.id === id);
  if (kind === 'add') rows.push({ id: serial, side, text: 'new' });
  if (kind === 'log') log.push('same');
  if (kind === 'count') counts[side] = serial;
  if (kind === 'tag') tags.push(serial);
  if (kind === 'dismiss') delete tips[side];
  if (index >= 0 && kind === 'edit') rows[index].text = `edit ${serial}`;
  if (index >= 0 && kind === 'remove') rows.splice(index, 1);
}

function read(tab) {
  const shown = JSON.parse(
    tab.run(() => JSON.stringify({ ...doc.value, tags: [...doc.value.tags] })),
  );
  shown.tags.sort((a, b) => a - b);
  return { ...shown, untouched: shown.untouched.length };
}

const byId = (rows) => [...rows].sort((a, b) => a.id - b.id);

async function play(area, size, steps) {
  const browser = new Browser();
  const reference = { rows: [], log: [], counts: {}, tags: [], tips: { left: 1, right: 1 } };
  const opened = [];
  const open = () => {
    const tab = new Tab(browser);
    tab.run(startPage, area, size);
    opened.push(tab);
    return tab;
  };
  const tabs = { left: open(), right: open() };

  for (const [serial, step] of steps.entries()) {
    const { kind, side } = step;
    const tab = tabs[side];
    browser.now++;
    if (WRITES.includes(kind))
      writeInReference(reference, step, serial, tab.run(writeInPage, step, serial));
    if (kind === 'deliver') tab.deliver();
    if (kind === 'database') browser.stepDatabase();
    if (kind === 'timer') tab.fireTimer();
    if (kind === 'finish') await browser.finish();
    if (kind === 'fill') browser.full = area;
    if (kind === 'free') browser.full = undefined;
    // A page that closes while local storage is full has nowhere to put its changes.
    if (kind === 'reload' && browser.full !== 'local') {
      await tab.close();
      tabs[side] = open();
    }
    await settle();

    // At any moment, a tab shows each of its own rows once and as it last left it.
    const own = (rows) => byId(rows.filter((row) => row.side === side));
    const heldIds = tabs[side].run(() => [...held.keys()]);
    const shown = own(read(tabs[side]).rows);
    const shownIds = [...heldIds, ...shown.map(({ id }) => id)];
    expect(shown).toEqual(own(reference.rows).filter(({ id }) => shownIds.includes(id)));
  }

  // Any later change saves what had failed.
  browser.full = undefined;
  for (const side of SIDES) {
    const last = { kind: 'count', side, pick: 0 };
    writeInReference(reference, last, -1, tabs[side].run(writeInPage, last, -1));
  }
  await browser.finish();
  const visitor = open();
  await browser.finish();

  const stored = read(visitor);
  expect({ ...stored, rows: byId(stored.rows) }).toEqual({ ...reference, untouched: size });
  expect([read(tabs.left), read(tabs.right)]).toEqual([stored, stored]);
  expect([...browser.local.keys()]).toEqual(area === 'local' ? ['attune:doc'] : []);
  const reports = opened.flatMap((tab) => tab.reports);
  expect(reports.filter((message) => !message.includes('blocked or full'))).toEqual([]);
}

test.each([
  ['local', 'small', 1],
  ['local', 'large', 30_000],
  ['indexed', 'small', 1],
  ['indexed', 'large', 30_000],
])('%s storage ends with every write to a %s value, once', async (area, _name, size) => {
  const steps = fc.array(step, { minLength: 1, maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(steps, (steps) => play(area, size, steps)),
    { seed: 1, numRuns: 40 },
  );
});
