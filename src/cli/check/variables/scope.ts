/** The variables that one element declares, inside those of the elements around it. */
export class Scope {
  readonly #outer: Scope | undefined;
  readonly #names = new Set<string>();
  #isOpen = false;

  /** With no list of names, the scope may have any. */
  constructor(outer: Scope | undefined, names: string[] | undefined) {
    this.#outer = outer;
    this.declare(names);
  }

  declare(names: string[] | undefined): void {
    this.#isOpen ||= names === undefined;
    for (const name of names ?? []) this.#names.add(name);
  }

  /** Whether a variable is declared here or further out, for sure. */
  has(name: string): boolean {
    return this.#chain().some((scope) => scope.#names.has(name));
  }

  mayHave(name: string): boolean {
    return this.#chain().some((scope) => scope.#isOpen || scope.#names.has(name));
  }

  /** All that are sure, the nearest first. */
  names(): string[] {
    return this.#chain().flatMap((scope) => [...scope.#names]);
  }

  #chain(): Scope[] {
    const chain: Scope[] = [];
    for (let scope: Scope | undefined = this; scope; scope = scope.#outer) chain.push(scope);
    return chain;
  }
}
