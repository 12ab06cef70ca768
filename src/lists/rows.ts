import { announceRendered } from '../dom/rendered.js';
import type { Scope } from '../expression/scope.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { hooks } from '../regions/hooks.js';
import { type Copy, connectCopy } from '../regions/pattern.js';
import { Region, regionAt } from '../regions/region.js';
import { originalOf } from '../regions/snapshot.js';
import { runIn } from '../signals/owner.js';
import { plainOf } from '../signals/reactive.js';
import { type Items, itemsOf } from './items.js';
import { reconcile } from './keyed.js';
import { Row, type RowList } from './row.js';
import { type RowSource, rowSourceOf } from './row-source.js';
import { Selector } from './selector.js';

/** What tells one kind of list from another. */
export interface RowsOptions {
  /** The names of the item and of its index. */
  names: readonly string[];
  /** The data. The list renders again when what this reads changes. */
  read(): unknown;
  /** Without it, a row is known by its item, or by its key in an object or a Map. */
  keyOf?(item: unknown, label: unknown): unknown;
  /** The kind of row to make. */
  RowClass?: typeof Row;
  /** Runs for each new row, once it is connected. */
  onRow?(row: Row): void;
}

/** The engine of `at-for` and `For`: one row for each item, kept by key. */
export class Rows extends Region implements RowList {
  names: readonly string[] = [];
  readonly source: RowSource;
  #options!: RowsOptions;
  #data: unknown;
  #rows: Row[] = [];
  #hasRendered = false;
  #selectors?: Map<unknown, Selector>;

  /** Takes the pattern and the samples off the page. */
  constructor(binding: Binding) {
    const drawn = hooks.drawnFor?.(binding) ?? hooks.serverRowsFor?.(binding);
    const source = rowSourceOf(binding, drawn?.markup);
    const place = binding.element.localName === 'template' ? 'after' : 'inside';
    super(binding, source.original, place, drawn);
    this.source = source;
    this.pattern = source.pattern;
  }

  /** Renders the rows, now and whenever the data changes. */
  start(options: RowsOptions): void {
    this.#options = options;
    this.names = options.names;
    this.drive(() => {
      const data = (this.#data = options.read());
      if (this.drawn?.isWaiting(data)) return;
      const items = itemsOf(data);
      runIn(undefined, () => this.#render(items, plainOf(data) === data));
    });
  }

  assign(row: Row, item: unknown): void {
    const data = this.#data as Record<string, unknown> | Map<unknown, unknown>;
    // The row stays while a field in it edits its own item, though the item is its key.
    if (Array.isArray(data) && !this.#options.keyOf) row.key = plainOf(item);
    if (data instanceof Map) data.set(row.label, item);
    else data[row.label as string] = item;
    row.update(item, row.label, false);
  }

  selector(read: (outer: Scope) => unknown): Selector {
    const selectors = (this.#selectors ??= new Map());
    if (!selectors.has(read))
      selectors.set(read, new Selector(this.parent, () => read(this.parent.scope)));
    return selectors.get(read);
  }

  /** Gives the rows the keys that `keyOf` now gives their items. */
  rekey(keyOf: RowsOptions['keyOf']): void {
    this.#options.keyOf = keyOf;
    const isLabelled = itemsOf(this.#data).labels !== undefined;
    for (const row of this.#rows) {
      const item = plainOf(row.item);
      row.key = plainOf(keyOf?.(item, row.label) ?? (isLabelled ? row.label : item));
    }
  }

  /** Draws again the rows that a morph has taken, which are not new to the visitor. */
  override repair(): void {
    const live = this.#rows.filter((row) => !row.ended);
    if (live.length < this.#rows.length) this.#hasRendered = false;
    this.#rows = live;
    super.repair();
  }

  /** A list that other code has emptied would otherwise have lost its pattern. */
  override giveUp(host: Element): Element {
    super.giveUp(host);
    if (host.localName !== 'template' && !host.firstElementChild)
      host.append(originalOf(this.first, host));
    return host;
  }

  #render(items: Items, isPlain: boolean): void {
    const { pattern, transition } = this.source;
    const { keyOf, RowClass = Row, onRow } = this.#options;
    const keys = keyOf ? this.#keysOf(items) : (items.labels ?? items.values.map(plainOf));
    const { drawn } = this;
    const spans = drawn?.take(keys);
    this.drawn = undefined;
    const made: [Row, Copy | undefined][] = [];
    // A branch at the top of a row gathers its element, which a drag may have left elsewhere.
    if (pattern.isBounded) for (const row of this.#rows) regionAt(row.first.nextSibling)?.gather();

    this.#rows = reconcile(this, this.#rows, keys, {
      create: (at) => {
        const adopted = spans?.[at];
        const copy = adopted ? undefined : pattern.copy();
        const row = new RowClass(this, adopted ?? copy!, keys[at]);
        made.push([row, copy]);
        return row;
      },
      drop: (row) => {
        if (transition) row.exit(transition);
        else row.end();
        return !!transition;
      },
    });
    // Only a new row can repeat a key.
    if (keyOf && made[0] && new Set(keys).size < keys.length) this.#failKey('repeated');

    this.#update(items, isPlain);
    for (const [row, copy] of made) {
      if (copy) connectCopy(row, copy);
      else drawn?.connect(row);
      onRow?.(row);
      if (copy && this.#hasRendered) row.enter(transition);
    }
    this.#hasRendered = true;
    if (made[0]) announceRendered(this.last.parentNode);
  }

  #update({ values, labels }: Items, isPlain: boolean): void {
    for (let at = 0; at < this.#rows.length; at++) {
      const value = values[at];
      // Nothing tells of a change within plain data, so its rows read it again.
      const mayHaveChanged = isPlain && typeof value === 'object' && plainOf(value) === value;
      this.#rows[at].update(value, labels ? labels[at] : at, mayHaveChanged);
    }
  }

  /** An item with no key is known by its identity. */
  #keysOf({ values, labels }: Items): unknown[] {
    const keys = values.map(plainOf);
    for (let at = 0; at < keys.length; at++) {
      if (!(at in keys)) continue;
      const key = this.#options.keyOf!(keys[at], labels ? labels[at] : at);
      if (key === undefined || key === null) this.#failKey('missing');
      else keys[at] = plainOf(key);
    }
    return keys;
  }

  #failKey(fault: string): void {
    this.fail(new Error(`A key is ${fault}. Every row is shown, but give each a key of its own.`));
  }
}
