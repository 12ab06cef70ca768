import type { Span } from '../../kernel/dom/nodes.js';
import type { Scope } from '../../kernel/expression/scope.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { type Keyed, reconcile } from '../../page/lists/keyed.js';
import type { Hole } from '../holes/hole.js';

/** What owns the rows of views. It is their scope too. */
export interface RowHost extends Owner, Scope {
  /** Makes the hole for a text node within a row. */
  createSlot(row: Owner, node: Text): Hole;
}

/** What a row is made and patched from: a view, or an element of `h` or `tags`. */
export interface RowContent<Host = RowHost> {
  /** Its template or its tag. Only a row of the same kind can be patched to show it. */
  readonly kind: unknown;
  /** Its key, or else its kind, so that rows with no key are taken in order. */
  readonly id: unknown;
  createRow(host: Host): Row;
}

/** The nodes that show one content, and later others like it. */
export interface Row extends Keyed {
  fits(content: RowContent<never>): boolean;
  patch(content: RowContent<never>): void;
  /** Called once the nodes are in place. `isBindable` says that directives may run there. */
  connect(isBindable: boolean): void;
  end(): void;
}

/** The nodes of `h` and `tags` that have a key, or hold one that has. A hole shows them as rows. */
export const keyedNodes: WeakMap<Node, RowContent> = /* @__PURE__ */ new WeakMap();

/** The hosts that have reported a repeated key. Once is enough, however often they render. */
const warned = /* @__PURE__ */ new WeakSet<Owner>();

/** The `id` of a content. */
export function idOf(key: unknown, kind: unknown): unknown {
  // NaN equals no key, not even itself.
  return Number.isNaN(key) ? kind : (key ?? kind);
}

/** Whether each row can show the content at its index, so that none has to come, go or move. */
export function allFit(rows: Row[], contents: RowContent<never>[]): boolean {
  if (rows.length !== contents.length) return false;
  return rows.every((row, at) => row.key === contents[at].id && row.fits(contents[at]));
}

/**
 * Gives each content a row that fits it, in order between the ends of `area`. The rows that it
 * has to make are also added to `made`.
 */
export function arrangeRows<Host extends Owner>(
  host: Host,
  area: Span,
  old: Row[],
  contents: RowContent<Host>[],
  made: Set<Row>,
): Row[] {
  const keys = contents.map(({ id }) => id);
  const maker = {
    create(at: number): Row {
      const row = contents[at].createRow(host);
      made.add(row);
      return row;
    },
    drop: (row: Row): void => row.end(),
  };
  let rows = reconcile(area, old, keys, maker);
  const misfits = rows.filter((row, at) => !row.fits(contents[at]));
  // With a key that no content has, the next pass replaces them.
  for (const row of misfits) row.key = Symbol();
  if (misfits.length > 0) rows = reconcile(area, rows, keys, maker);
  // Only a new row can repeat a key.
  if (made.size > 0 && contents.length > 1) checkKeys(host, contents);
  return rows;
}

/** Has the rows that were there before show their new contents. */
export function patchRows(rows: Row[], contents: RowContent<never>[], made: Set<Row>): void {
  for (let at = 0; at < rows.length; at++) {
    if (made.size === 0 || !made.has(rows[at])) rows[at].patch(contents[at]);
  }
}

function checkKeys(host: Owner, contents: RowContent<never>[]): void {
  const keys = contents.filter(({ id, kind }) => id !== kind && !(id instanceof Node));
  if (new Set(keys.map(({ id }) => id)).size === keys.length || warned.has(host)) return;
  warned.add(host);
  host.fail(new Error('A key is repeated. Every row is shown, but give each a key of its own.'));
}
