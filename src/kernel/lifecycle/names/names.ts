import { findScope, type Scope } from '../../expression/scope.js';
import { Source, track, trigger } from '../../signals/graph.js';
import { Owner, untrack } from '../../signals/owner.js';
import type { Signal } from '../../signals/signal.js';

type Holder = Record<string, unknown>;

/** One name of a scope. Of the objects that provide it, the last one counts. */
class Variable extends Source {
  readonly holders: Holder[];

  constructor(holder: Holder) {
    super();
    this.holders = [holder];
  }
}

/** The variables that one object provides, for as long as its owner lives. */
class ProvidedNames extends Owner {
  readonly #scope: Names;
  readonly #holder: Holder;
  readonly #names: string[];

  constructor(owner: Owner, scope: Names, holder: Holder, names: string[]) {
    super(owner);
    this.#scope = scope;
    this.#holder = holder;
    this.#names = names;
    if (owner.ended) this.end();
  }

  protected override release(): void {
    for (const name of this.#names) this.#scope.remove(this.#holder, name);
  }
}

/** Wakes those who asked for a name that nothing provided. */
const awaited = /* @__PURE__ */ new Map<string, Source>();

/** The names that are provided at one node, or to the whole page. */
export class Names implements Scope {
  outer: Scope | undefined = undefined;
  /** The binding that is to give names here, for as long as it has not managed to. */
  failing: Owner | undefined = undefined;
  /** Whether an `at-state` or a component begins here, and not only some derived names. */
  isWidget = false;
  readonly #variables = new Map<string, Variable>();

  has(name: string): boolean {
    const variable = this.#variables.get(name);
    if (variable) track(variable);
    return variable !== undefined;
  }

  get(name: string): unknown {
    return this.holderOf(name)[name];
  }

  set(name: string, value: unknown): void {
    this.holderOf(name)[name] = value;
  }

  names(): string[] {
    return [...this.#variables.keys()];
  }

  holderOf(name: string): Holder {
    // It is asked only for a name that `has` has found.
    const { holders } = this.#variables.get(name) as Variable;
    return holders[holders.length - 1];
  }

  /**
   * Provides the members of `holder` until `owner` ends. Unless `isFresh` says that nothing below
   * is bound yet, whoever has read an outer name that is now hidden reads again.
   */
  add(holder: object, names: string[], owner: Owner | undefined, isFresh = false): void {
    for (const name of names) {
      const hidden = isFresh ? this : untrack(() => findScope(this, name));
      if (hidden instanceof Names) trigger(hidden.#variables.get(name));
      announceName(name);
      const variable = this.#variables.get(name);
      if (variable) variable.holders.push(holder as Holder);
      else this.#variables.set(name, new Variable(holder as Holder));
    }
    if (owner) new ProvidedNames(owner, this, holder as Holder, names);
  }

  /** Takes back one name that `holder` gave. */
  remove(holder: Holder, name: string): void {
    const variable = this.#variables.get(name);
    if (!variable) return;
    variable.holders.splice(variable.holders.lastIndexOf(holder), 1);
    if (variable.holders.length === 0) this.#variables.delete(name);
    trigger(variable);
  }
}

/** The outermost scope. */
export const pageNames: Names = /* @__PURE__ */ new Names();

/** Has the running effect run again when `name` is provided anywhere. */
export function awaitName(name: string): void {
  const arrival = awaited.get(name) ?? new Source();
  awaited.set(name, arrival);
  track(arrival);
}

/** Thrown for a name that nothing provides, as yet. */
export class UnknownName extends ReferenceError {
  readonly missing: string;
  readonly #arrival?: Source;

  constructor(name: string, fix = 'Check its spelling, or declare it with at-state or provide().') {
    super(`"${name}" is not defined. ${fix}`);
    this.missing = name;
    awaitName(name);
    this.#arrival = awaited.get(name);
  }

  /** Whether the name has been provided since, anywhere. Whoever threw this then tries again. */
  get isOutdated(): boolean {
    return awaited.get(this.missing) !== this.#arrival;
  }
}

/** Wakes those who wait for `name`. */
export function announceName(name: string): void {
  trigger(awaited.get(name));
  awaited.delete(name);
}

/** What a variable holds, with a signal not unwrapped. */
export function signalNamed(scope: Scope, name: string): Partial<Signal<unknown>> | undefined {
  const found = findScope(scope, name);
  if (!found) throw new UnknownName(name);
  return found.get(name) as Signal<unknown> | undefined;
}
