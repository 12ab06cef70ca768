import { refuse } from '../queue/report.js';
import { Readable } from '../signals/readable.js';

/** One link in the chain of variables that an expression sees. */
export interface Scope {
  outer: Scope | undefined;
  /** Whether the variable is here. The caller is woken when that changes. */
  has(name: string): boolean;
  /** Reads a variable that the scope has. A signal is not unwrapped. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** Its variables, if it lies on the page. */
  names?(): string[];
  /** The object that the variable is a member of, which is `this` when it is called. */
  holderOf?(name: string): object;
  /** A row has this: whether `own` is the value of an expression that all its list's rows share. */
  compare?(shared: (scope: Scope, host: object) => unknown, own: unknown): boolean;
}

/** The nearest scope that has `name`. */
export function findScope(start: Scope | undefined, name: string): Scope | undefined {
  let scope = start;
  while (scope && !scope.has(name)) scope = scope.outer;
  return scope;
}

/** Writes into a signal, and says whether `held` was one. */
export function writeSignal(held: unknown, value: unknown): boolean {
  if (!(held instanceof Readable)) return false;
  const isWritten = Reflect.set(held, 'value', value);
  if (!isWritten) refuse('A derived value is read-only. Write its source.');
  return true;
}

/** A scope of one variable, such as an arrow's parameter. */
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
