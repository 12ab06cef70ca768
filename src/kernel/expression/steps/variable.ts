import type { Scope } from '../scope.js';
import type { Declared } from '../syntax.js';

const NO_VALUE = /* @__PURE__ */ Symbol();

/** The scope of one `const` or `let`. It hides outer variables from the start of its block. */
export class Variable implements Scope {
  outer: Scope | undefined;
  readonly #declared: Declared;
  #value: unknown = NO_VALUE;

  constructor(outer: Scope, declared: Declared) {
    this.outer = outer;
    this.#declared = declared;
  }

  /** Gives the variable its first value. */
  start(value: unknown): this {
    this.#value = value;
    return this;
  }

  has(name: string): boolean {
    return name === this.#declared.name;
  }

  get(name: string): unknown {
    if (this.#value !== NO_VALUE) return this.#value;
    throw new ReferenceError(`"${name}" is used before its declaration. Move that up.`);
  }

  set(name: string, value: unknown): void {
    if (this.#declared.isConst)
      throw new TypeError(`"${name}" is a constant. Declare it with let.`);
    this.#value = value;
  }
}
