import type { Evaluate } from '../../kernel/expression/compiler.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { Source, track, trigger } from '../../kernel/signals/graph.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { Reaction } from '../../kernel/signals/reaction.js';
import { plainOf } from '../../kernel/signals/reactive.js';

/** The readers that compare with one value. It leaves its selector when the last of them has. */
class Candidate extends Source {
  readonly #all: Map<unknown, Candidate>;
  readonly #value: unknown;

  constructor(all: Map<unknown, Candidate>, value: unknown) {
    super();
    this.#all = all.set(value, this);
    this.#value = value;
  }

  unwatched(): void {
    this.#all.delete(this.#value);
  }
}

/** Stands for the value while reading it throws. */
const UNREADABLE = /* @__PURE__ */ Symbol();

/**
 * Watches one value for many effects that each compare it with a value of their own. A change
 * wakes only those whose answer changes: two rows of a list, not all.
 */
class Selector extends Reaction {
  readonly #candidates = new Map<unknown, Candidate>();
  readonly #read: () => unknown;
  #value: unknown;

  constructor(parent: Owner, read: () => unknown) {
    super(parent);
    this.#read = read;
    this.execute();
  }

  /** Whether the watched value is `candidate`. */
  matches(candidate: unknown): boolean {
    this.run();
    // Reading again throws the error at the element that should report it.
    if (this.#value === UNREADABLE) return this.#read() === candidate;
    track(this.#candidates.get(candidate) ?? new Candidate(this.#candidates, candidate));
    return this.#value === candidate;
  }

  protected compute(): void {
    const before = this.#value;
    try {
      this.#value = this.#read();
    } catch {
      this.#value = UNREADABLE;
      this.#candidates.forEach(trigger);
    }
    if (before === this.#value) return;
    trigger(this.#candidates.get(before));
    trigger(this.#candidates.get(this.#value));
  }
}

const selectors = /* @__PURE__ */ new WeakMap<Binding, Map<Evaluate, Selector>>();

/** The one selector with which all the rows of a list watch an expression. */
export function selectorFor(list: Binding, shared: Evaluate): Selector {
  let known = selectors.get(list);
  if (!known) {
    known = new Map();
    selectors.set(list, known);
  }
  let selector = known.get(shared);
  if (!selector || selector.ended) {
    selector = new Selector(list, () => plainOf(shared(list.scope, list)));
    known.set(shared, selector);
  }
  return selector;
}
