import type { Link } from 'alien-signals/system';
import type { Span } from '../../kernel/dom/nodes.js';
import type { Evaluate } from '../../kernel/expression/compiler.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { refuse } from '../../kernel/queue/report.js';
import { MUTABLE, Source, track, trigger } from '../../kernel/signals/graph.js';
import { plainOf, reactive } from '../../kernel/signals/reactive.js';
import { Block } from '../regions/block.js';
import type { Region } from '../regions/region.js';
import type { Keyed } from './keyed.js';
import { selectorFor } from './selector.js';

/** What a row needs of its list. */
export interface RowList extends Region {
  /** The names of the item and of its index. */
  readonly names: readonly string[];
  /** Puts another item in a row's place in the data. */
  assign(row: Row, item: unknown): void;
}

/**
 * One row: its nodes, the scope that names its item, and the source that tells when that changes.
 */
export class Row extends Block implements Scope, Keyed {
  declare readonly parent: RowList;
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  flags = MUTABLE;
  outer: Scope | undefined;
  key: unknown;
  /** The item as the data has it, so that an unchanged one is known without looking up its proxy. */
  private value: unknown;
  /** The index, or the key in an object or a Map. */
  label: unknown;
  /** Apart from the item's, so that removing a row does not wake all that follow it. */
  private labelSource?: Source;

  constructor(list: RowList, span: Span, key: unknown, value?: unknown, label?: unknown) {
    super(list, list.scope, span.first, span.last);
    this.outer = list.parent.scope;
    this.scope = this;
    this.key = key;
    this.value = value;
    this.label = label;
  }

  get item(): unknown {
    return reactive(this.value);
  }

  /** Takes the item and the place that the data now gives this row. */
  update(value: unknown, label: unknown, mayHaveChanged: boolean): void {
    const isSame = Object.is(value, this.value) || Object.is(reactive(value), this.item);
    if (mayHaveChanged || !isSame) trigger(this);
    if (label !== this.label) trigger(this.labelSource);
    this.value = value;
    this.label = label;
  }

  has(name: string): boolean {
    const { names } = this.parent;
    return name === names[0] || name === names[1];
  }

  get(name: string): unknown {
    if (name === this.parent.names[0]) {
      track(this);
      return reactive(this.value);
    }
    this.labelSource ??= new Source();
    track(this.labelSource);
    return this.label;
  }

  names(): string[] {
    return this.parent.names.filter(Boolean);
  }

  compare(shared: Evaluate, own: unknown): boolean {
    return selectorFor(this.parent.parent, shared).matches(plainOf(own));
  }

  set(name: string, item: unknown): void {
    if (name !== this.parent.names[0]) refuse(`"${name}" is read-only. Change the list instead.`);
    this.parent.assign(this, item);
  }
}
