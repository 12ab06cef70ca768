import { originalOf } from '../../kernel/lifecycle/markers/markers.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { runIn } from '../../kernel/signals/owner.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { keepFocus } from '../focus/removed.js';
import { drawnFor } from '../regions/adoption/drawn-blocks.js';
import { serverRowsFor } from '../regions/adoption/server-rows.js';
import { regionAt } from '../regions/marked-area.js';
import { type Copy, connectCopy, type Pattern } from '../regions/pattern.js';
import { Region } from '../regions/region.js';
import { announceRendered } from '../rendered.js';
import { type Items, itemsOf } from './items.js';
import { reconcile } from './keyed.js';
import { Row, type RowList } from './row.js';
import { rowSourceOf } from './row-source.js';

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
  declare pattern: Pattern;
  names: readonly string[] = [];
  readonly #transition?: string;
  #options!: RowsOptions;
  #data: unknown;
  #rows: Row[] = [];
  /** The first rows play no transition. */
  #hasRendered = false;

  /** Takes the pattern and the samples off the page. */
  constructor(binding: Binding) {
    const drawn = drawnFor(binding) ?? (HAS_SERVER_ROWS ? serverRowsFor(binding) : undefined);
    const source = rowSourceOf(binding, drawn?.markup);
    const place = binding.element.localName === 'template' ? 'after' : 'inside';
    super(binding, source.original, place, drawn);
    this.pattern = source.pattern;
    this.#transition = source.transition;
  }

  /** Renders the rows, now and whenever the data changes. */
  start(options: RowsOptions): void {
    this.#options = options;
    this.names = options.names;
    this.drive(options.read, (data) => {
      const items = itemsOf(data);
      this.#data = data;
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

  /** Changes how rows are told apart. Those that there are stay with their items. */
  rekey(keyOf: RowsOptions['keyOf']): void {
    this.#options.keyOf = keyOf;
    const isLabelled = itemsOf(this.#data).labels !== undefined;
    for (const row of this.#rows) {
      row.key = plainOf(keyOf?.(row.item, row.label) ?? (isLabelled ? row.label : row.item));
    }
  }

  /** Draws again the rows that a morph has taken, which are not new to the visitor. */
  override repair(): void {
    const live = this.#rows.filter((row) => !row.ended);
    this.#hasRendered &&= live.length === this.#rows.length;
    this.#rows = live;
    super.repair();
  }

  /** A list that other code has emptied would otherwise have lost its pattern. */
  override giveUp(host: Element): Element {
    super.giveUp(host);
    if (this.place === 'inside' && !host.firstElementChild) {
      host.append(originalOf(this.first, host));
    }
    return host;
  }

  #render(items: Items, isPlain: boolean): void {
    const { pattern, drawn } = this;
    const { keyOf, RowClass = Row, onRow } = this.#options;
    const { values, labels } = items;
    const transition = this.#transition;
    const keys = this.#keysOf(items);
    const adopted = drawn?.take(keys);
    this.drawn = undefined;
    // A branch at the top of a row gathers its element, which a drag may have left elsewhere.
    if (pattern.isBounded) for (const row of this.#rows) regionAt(row.first.nextSibling)?.gather();

    if (this.#rows.length > 0) keepFocus(this);
    const made: Row[] = [];
    const copies: (Copy | undefined)[] = [];
    this.#rows = reconcile(this, this.#rows, keys, {
      create: (index) => {
        const span = adopted?.[index] ?? pattern.copy();
        const label = labels ? labels[index] : index;
        const row = new RowClass(this, span, keys[index], values[index], label);
        made.push(row);
        copies.push(adopted?.[index] ? undefined : (span as Copy));
        return row;
      },
      drop: (row) => {
        if (transition) row.exit(transition);
        else row.end();
        return transition !== undefined;
      },
    });
    if (made.length < keys.length) this.#update(items, isPlain);

    made.forEach((row, index) => {
      const copy = copies[index];
      if (copy) connectCopy(row, copy);
      else drawn?.connect(row);
      onRow?.(row);
      if (transition && this.#hasRendered) row.enter(transition);
    });
    this.#hasRendered = true;
    if (made.length === 0) return;
    // Only a new row can repeat a key.
    if (keyOf && new Set(keys).size < keys.length) this.#failKey('repeated');
    announceRendered(this.last.parentNode);
  }

  #update({ values, labels }: Items, isPlain: boolean): void {
    for (let index = 0; index < this.#rows.length; index++) {
      const value = values[index];
      // Nothing tells of a change within plain data, so its rows read it again.
      const mayHaveChanged = isPlain && typeof value === 'object' && plainOf(value) === value;
      this.#rows[index].update(value, labels ? labels[index] : index, mayHaveChanged);
    }
  }

  /** An item with no key is known by its identity. */
  #keysOf({ values, labels }: Items): unknown[] {
    const { keyOf } = this.#options;
    if (!keyOf) return labels ?? values.map(plainOf);
    return values.map((value, index) => {
      const item = plainOf(value);
      const key = keyOf(item, labels ? labels[index] : index);
      if (key === undefined || key === null) this.#failKey('missing');
      return plainOf(key ?? item);
    });
  }

  #failKey(fault: string): void {
    this.fail(new Error(`A key is ${fault}. Every row is shown, but give each a key of its own.`));
  }
}
