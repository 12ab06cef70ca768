import { followOtherLibraries } from '../interop/rewrites.js';
import { followSnapshots } from '../interop/snapshots.js';
import { GENERATED } from '../kernel/lifecycle/registry/behaviours.js';
import { type Behaviour, Binding } from '../kernel/lifecycle/registry/binding.js';
import { registerOwned } from '../kernel/lifecycle/registry/other-trees.js';
import { attributeName } from '../kernel/lifecycle/registry/register.js';
import { refuse } from '../kernel/queue/report.js';
import type { Owner } from '../kernel/signals/owner.js';
import { Signal } from '../kernel/signals/signal.js';
import { inPortions } from '../page/lists/portions.js';
import type { Row } from '../page/lists/row.js';
import { Rows } from '../page/lists/rows.js';
import { FieldRow, reflectFields } from '../page/reflect/field-row.js';
import { ContextForLifecycle, type LifecycleContext } from './lifecycle.js';

/**
 * What a `For` is made from.
 *
 * @example
 * const options: ForOptions<Todo> = { listInstance: todos, attr: 'todo-list', key: 'id' };
 */
export interface ForOptions<Item, Context = LifecycleContext> {
  /** A `List`, or any signal of an array. */
  listInstance: Signal<Item[]>;
  /** The attribute of the elements whose first child is repeated. Without one, a name is made up. */
  attr?: string;
  /** A field, or a function of the row, that tells rows apart. By default, their identity. */
  key?: keyof Item | ((row: Item) => unknown);
  /** Runs for each row's element, with a Lifecycle's context, the row and its present index. */
  childLifeCycleCallback?(
    context: Context & { readonly row: Item; readonly index: number },
  ): unknown;
  /** Spreads a large insert over frames. */
  incrementalRender?: boolean;
}

/**
 * Repeats the first child of every `[attr]` for each row of a list. In a row, each field
 * reflects by its name.
 *
 * @example
 * // <ul todo-list><li><b label="textContent"></b></li></ul>
 * new For({ listInstance: new List([{ label: 'Tea' }]), attr: 'todo-list' });
 */
export class For<Item> {
  /** The attribute that it looks for. */
  readonly attr: string;
  readonly #options: ForOptions<Item>;
  readonly #registration: Owner;

  constructor(options: ForOptions<Item>) {
    if (!(options?.listInstance instanceof Signal))
      refuse('A For needs a List as its listInstance.');
    this.#options = options;
    this.attr = attributeName(options.attr);
    this.#registration = registerOwned({
      attr: this.attr,
      order: 'content',
      claims: 'children',
      connect: (binding) => this.#connect(binding),
    });
    followOtherLibraries();
    followSnapshots();
  }

  /** Stops following the list. The rows stay as they are. */
  disconnect(): void {
    this.#registration.end();
  }

  #connect(binding: Binding): void {
    const { listInstance, key, incrementalRender, childLifeCycleCallback } = this.#options;
    const rows = new Rows(binding);
    const read = (): Item[] => listInstance.value;
    const keyOf = keyReader(key);
    reflectFields(rows.pattern, binding);
    rows.start({
      names: [],
      read: incrementalRender ? inPortions(read, keyOf) : read,
      keyOf: keyOf as ((item: unknown) => unknown) | undefined,
      RowClass: FieldRow,
      onRow: childLifeCycleCallback && ((row) => this.#connectChild(row)),
    });
  }

  #connectChild(row: Row): void {
    const connect = (binding: Binding): unknown =>
      this.#options.childLifeCycleCallback?.(new ContextForRow(binding, row));
    const behaviour: Behaviour = { attr: GENERATED, order: 'events', ignoresValue: true, connect };
    for (const element of row.elements())
      new Binding(row, row, element, { behaviour, value: '' }).start(false);
  }
}

class ContextForRow<Item> extends ContextForLifecycle {
  readonly #row: Row;

  constructor(binding: Binding, row: Row) {
    super(binding);
    this.#row = row;
  }

  get row(): Item {
    return this.#row.item as Item;
  }

  get index(): number {
    return this.#row.label as number;
  }
}

function keyReader<Item>(key: ForOptions<Item>['key']): ((row: Item) => unknown) | undefined {
  if (typeof key === 'function') return key;
  return key ? (row) => row[key] : undefined;
}
