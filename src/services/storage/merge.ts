import { Matches } from './matches.js';
import { fieldsOf, isSame, itemsOf, kindOf, type Packed, packFields } from './packing.js';

/** Comparing each changed row with each other is only worth it for a few. */
const MAX_COMPARISONS = 2500;

/** The `id` field of a packed object as text, or `undefined` if it has none. */
export function idOf(packed: Packed | undefined): string | undefined {
  const id = fieldsOf(packed)?.get('id') ?? undefined;
  return id === undefined ? undefined : JSON.stringify(id);
}

/** Whether a record has been swapped for something else, and not just edited. */
export function isOtherRecord(before: Packed, after: Packed): boolean {
  return idOf(before) !== undefined && idOf(before) !== idOf(after);
}

/** For each index in `after` whose item was in `before`, its index there. */
export function matchItems(before: Packed[], after: Packed[]): Map<number, number> {
  const matches = new Matches(before, after);
  const isSameLength = before.length === after.length;
  // Places tell equal items apart, as in a row of zeros.
  if (isSameLength) matches.pairBy((item, index) => `${index} ${JSON.stringify(item)}`);
  matches.pairBy((item) => JSON.stringify(item));
  matches.pairBy(idOf);
  if (matches.cost <= MAX_COMPARISONS) matches.pairSimilar(fieldsOf, (item) => !!idOf(item));
  if (isSameLength)
    matches.pairBy((item, index) => (idOf(item) ? undefined : `${index} ${kindOf(item)}`));
  return matches.pairs;
}

type Entries = Map<string, Packed>;

/**
 * Carries the change from `base` to `mine` over to `theirs`, which others have made of `base`. Both
 * sides keep what they added, edited, moved or deleted. Where both set one thing, `mine` wins.
 */
export function merge(base: Packed | undefined, mine: Packed, theirs: Packed): Packed {
  if (isSame(base, theirs)) return mine;
  if (isSame(base, mine)) return theirs;
  const kind = kindOf(mine);
  if (kind !== kindOf(theirs) || isOtherRecord(base ?? theirs, mine)) return mine;
  const hasBase = kindOf(base) === kind;
  // Both began a list here, or both added one field. An object set over `null` is one whole thing.
  if (!hasBase && (isSame(mine, theirs) || (kind === 'Object' && base !== undefined))) return mine;
  const start = hasBase ? base : undefined;
  switch (kind) {
    case 'Array':
      return mergeLists(itemsOf(start), itemsOf(mine), itemsOf(theirs));
    case 'Object':
      return packFields([...mergeEntries(start, mine, theirs)]);
    case 'Map':
      return {
        $: kind,
        value: Array.from(mergeEntries(start, mine, theirs), ([key, item]) => [
          JSON.parse(key),
          item,
        ]),
      };
    case 'Set':
      return { $: kind, value: [...mergeEntries(start, mine, theirs).values()] };
    default:
      return mine;
  }
}

/** What an object, a Map or a Set holds, by a text for each key. */
function entriesOf(packed: Packed | undefined): Entries {
  const isMap = kindOf(packed) === 'Map';
  const entryOf = (item: Packed): [string, Packed] => {
    const [key, value] = isMap ? itemsOf(item) : [item, item];
    return [JSON.stringify(key), value];
  };
  return fieldsOf(packed) ?? new Map(itemsOf(packed).map(entryOf));
}

function mergeEntries(base: Packed | undefined, mine: Packed, theirs: Packed): Entries {
  const [before, after, merged] = [base, mine, theirs].map(entriesOf);
  for (const [key, old] of before) {
    if (!after.has(key) && isSame(old, merged.get(key))) merged.delete(key);
  }
  for (const [key, item] of after) {
    const other = merged.get(key);
    if (other !== undefined) merged.set(key, merge(before.get(key), item, other));
    else if (!isSame(before.get(key), item)) merged.set(key, item);
  }
  return merged;
}

/** An item of one side's list, and its index in the base unless it is new. */
interface Row {
  item: Packed;
  origin: number | undefined;
}

function mergeLists(base: Packed[], mine: Packed[], theirs: Packed[]): Packed[] {
  const myRows = rowsOf(base, mine);
  const theirRows = rowsOf(base, theirs);
  const [myItems, theirItems] = [myRows, theirRows].map(itemsByOrigin);
  const isInBoth = (origin: number): boolean => myItems.has(origin) && theirItems.has(origin);
  const theirRecords = new Set(theirRows.filter(isNewRecord).map(textOf));
  const isRepeat = (row: Row): boolean => isNewRecord(row) && theirRecords.has(textOf(row));

  const myAdditions = additions(
    base,
    myRows.filter((row) => !isRepeat(row)),
    isInBoth,
  );
  const theirAdditions = additions(base, theirRows, isInBoth);
  const addedBefore = (origin: number | undefined): Packed[] =>
    [theirAdditions, myAdditions].flatMap((added) => added.get(origin) ?? []);

  const myOrder = [...myItems.keys()].filter(isInBoth);
  const haveIMoved = myOrder.some((origin, index) => origin < myOrder[index - 1]);
  const order = haveIMoved ? myOrder : [...theirItems.keys()].filter(isInBoth);
  const merged = order.flatMap((origin) => [
    ...addedBefore(origin),
    merge(base[origin], myItems.get(origin) ?? null, theirItems.get(origin) ?? null),
  ]);
  return [...merged, ...addedBefore(undefined)];
}

function rowsOf(base: Packed[], list: Packed[]): Row[] {
  const origins = matchItems(base, list);
  return list.map((item, index) => ({ item, origin: origins.get(index) }));
}

function itemsByOrigin(rows: Row[]): Map<number, Packed> {
  return new Map(
    rows.flatMap(({ item, origin }) => (origin === undefined ? [] : [[origin, item]])),
  );
}

/**
 * The items that only this side has, by the origin of the shared item that they stand before, which
 * is `undefined` at the end. One that this side edited counts, even if the other has deleted it.
 */
function additions(
  base: Packed[],
  rows: Row[],
  isInBoth: (origin: number) => boolean,
): Map<number | undefined, Packed[]> {
  const added = new Map<number | undefined, Packed[]>();
  let items: Packed[] = [];
  for (const { item, origin } of rows) {
    if (origin !== undefined && isInBoth(origin)) {
      added.set(origin, items);
      items = [];
    } else if (origin === undefined || !isSame(item, base[origin])) items.push(item);
  }
  return added.set(undefined, items);
}

/** Two equal words in a list are two items, but two equal objects with an id are one record. */
function isNewRecord({ item, origin }: Row): boolean {
  return origin === undefined && idOf(item) !== undefined;
}

function textOf({ item }: Row): string {
  return JSON.stringify(item);
}
