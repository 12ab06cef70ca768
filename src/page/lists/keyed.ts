import { clearBetween, detach, nodesOf, type Span } from '../../kernel/dom/nodes.js';
import { matchKeys, sharedEnds } from './match-keys.js';
import { reorder } from './reorder.js';

/** The nodes of one row, with the key that it is known by. */
export interface Keyed extends Span {
  key: unknown;
}

/** How a list makes and ends its rows. */
export interface RowMaker<Row> {
  /** Makes the row for the key at that index. Its nodes are then put in place. */
  create(index: number): Row;
  /** Ends a row. Returns `true` if it will take its nodes away by itself, later. */
  drop(row: Row): unknown;
}

/**
 * Turns the rows between the two ends of `area` into one row for each key, in order. Rows whose
 * key stays keep their nodes, wherever other code may have moved them.
 */
export function reconcile<Row extends Keyed>(
  area: Span,
  old: readonly Row[],
  keys: readonly unknown[],
  maker: RowMaker<Row>,
): Row[] {
  const isTidy = isInOrder(area, old);
  // Most edits leave both ends alone, and then only the rows between them are looked at.
  const [head, tail] = sharedEnds(old, keys);
  const after = old.slice(old.length - tail);
  const between = old.slice(head, old.length - tail);
  const matches = matchKeys(between, keys.slice(head, keys.length - tail));

  const gone = unmatched(between, matches).filter((row) => maker.drop(row) !== true);
  if (isTidy && gone.length === old.length) clearBetween(area);
  else for (const row of gone) nodesOf(row).forEach(detach);

  const middle = matches.map((match, index) =>
    match < 0 ? maker.create(head + index) : between[match],
  );
  const rows = old.slice(0, head).concat(middle, after);
  const end = after[0]?.first ?? area.last;
  // The cleanup of a dropped row may have taken its neighbour away too.
  if (isTidy && end.parentNode === area.last.parentNode) reorder(middle, matches, end);
  else reorder(rows, placesIn(area, rows), area.last);
  return rows;
}

function unmatched<Row>(rows: Row[], matches: number[]): Row[] {
  if (rows.length === 0) return rows;
  const left: (Row | undefined)[] = rows.slice();
  for (const match of matches) if (match >= 0) left[match] = undefined;
  return left.filter((row) => row !== undefined);
}

function isInOrder(area: Span, rows: readonly Span[]): boolean {
  let node = area.first;
  for (const row of rows) {
    if (row.first !== node.nextSibling) return false;
    node = row.last;
  }
  return node.nextSibling === area.last;
}

/** Where the rows really are, once other code has had its hands on them. */
function placesIn(area: Span, rows: Span[]): number[] {
  const places = new Map(nodesOf(area).map((node, index) => [node, index]));
  return rows.map(({ first }) => places.get(first) ?? -1);
}
