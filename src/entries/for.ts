import { install as installSnapshots } from '../interop/snapshots.js';
import {
  type ElementContext,
  installElementContext,
} from '../kernel/lifecycle/context/element-context.js';
import { GENERATED } from '../kernel/lifecycle/registry/behaviours.js';
import { type Behaviour, Binding } from '../kernel/lifecycle/registry/binding.js';
import { attributeName } from '../kernel/lifecycle/registry/register.js';
import { registerOwned } from '../kernel/lifecycle/registry/register-owned.js';
import { installParts } from '../kernel/lifecycle/registry/start.js';
import { refuse } from '../kernel/queue/report.js';
import type { Owner } from '../kernel/signals/owner.js';
import { Signal } from '../kernel/signals/signal.js';
import { inPortions } from '../page/lists/portions.js';
import type { Row } from '../page/lists/row.js';
import { Rows } from '../page/lists/rows.js';
import { FieldRow, reflectFields } from '../page/reflect/field-row.js';
import { install as installServerRows } from '../page/regions/adoption/server-rows.js';
import { install as installMorphs } from '../page/regions/rewrites/morphs.js';

/**
 * What a `For` is made from.
 *
 * @example
 * const options: ForOptions<Todo> = { listInstance: todos, attr: 'todo-list', key: 'id' };
 */
export interface ForOptions<Item, Context = ElementContext> {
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
 */
export class For<Item, Context = ElementContext> {
  /** The attribute that it looks for. */
  readonly attr: string;
  readonly #options: ForOptions<Item, Context>;
  readonly #registration: Owner;

  constructor(options: ForOptions<Item, Context>) {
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
    // A module may use lists and never start the directives.
    installParts([installServerRows, installSnapshots, installMorphs]);
    installElementContext();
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
    const connect = (binding: Binding): unknown => {
      const context = Object.defineProperties(binding, {
        row: { get: () => row.item },
        index: { get: () => row.label },
      });
      return this.#options.childLifeCycleCallback?.(context as never);
    };
    const behaviour: Behaviour = { attr: GENERATED, order: 'events', ignoresValue: true, connect };
    for (const element of row.elements())
      new Binding(row, row, element, { behaviour, value: '' }).start(false);
  }
}

function keyReader<Item>(key: ForOptions<Item>['key']): ((row: Item) => unknown) | undefined {
  if (typeof key === 'function') return key;
  return key ? (row) => row[key] : undefined;
}
