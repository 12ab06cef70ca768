import type { Selector } from '../lists/selector.js';
import { refuse } from '../queue/report.js';
import { Readable } from '../signals/readable.js';

/** One link in the chain of names that an expression sees. */
export interface Scope {
  outer: Scope | undefined;
  /** Whether the name is here. The caller is woken when that changes. */
  has(name: string): boolean;
  /** Reads a name that the scope has. A signal is not unwrapped. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** The object that the name is a member of, which is `this` when it is called. */
  holderOf?(name: string): object;
  /** A row gives the selector that all rows of its list share for an outer value. */
  selector?(read: (outer: Scope) => unknown): Selector;
}

/** The nearest scope that has `name`. */
export function findScope(scope: Scope | undefined, name: string): Scope | undefined {
  while (scope && !scope.has(name)) scope = scope.outer;
  return scope;
}

/** Writes into a signal, and says whether `held` was one. */
export function writeSignal(held: unknown, value: unknown): boolean {
  if (!(held instanceof Readable)) return false;
  return (
    Reflect.set(held, 'value', value) || refuse('A derived value is read-only. Write its source.')
  );
}

/** A scope of one name, such as an arrow's parameter or `$event`. */
export class Local implements Scope {
  outer: Scope | undefined;
  value: unknown;
  readonly #name: string;

  constructor(outer: Scope | undefined, name: string, value: unknown) {
    this.outer = outer;
    this.#name = name;
    this.value = value;
  }

  has(name: string): boolean {
    return name === this.#name;
  }

  get(): unknown {
    return this.value;
  }

  set(_name: string, value: unknown): void {
    this.value = value;
  }
}
