import type { AnyNode } from 'acorn';
import { nameIn } from '../../javascript.js';
import { nodesIn, stringsIn } from '../read/code.js';
import type { Component, Scope } from '../read/component.js';
import type { Marked } from '../read/page.js';
import type { Definition } from '../read/script.js';
import type { Helper } from '../write/helpers.js';

/** What a conversion needs to know of the rest of the site. */
export interface Surroundings {
  /** The variable that a store becomes. */
  storeName(store: string): string;
  /** The scopes of other files that may lie around a component. */
  scopesAround(component: Component): Scope[];
  /** A name for a function of a page's script, that nothing else has. */
  functionName(component: Component, purpose: string): string;
}

/** Where some code is written. */
export interface Spot {
  conversion: Conversion;
  element: Marked;
  /** The scopes that it sees, the nearest first. */
  scopes: Scope[];
}

/** One of Attune's attributes, without its prefix, or one entry of it. */
export type Output = [attribute: string, value: string];

/** What one component needs besides its new attributes. */
export class Conversion {
  readonly component: Component;
  readonly around: Surroundings;
  /** The source of each member that its script provides. */
  readonly provided: Set<string> = new Set();
  readonly helpers: Set<Helper> = new Set();
  readonly notes: string[] = [];
  /** What will not be quite as under Alpine, and where. */
  readonly differences: { text: string; place: string }[] = [];
  /** Whether some ref is read before Attune would have it, or from outside its row. */
  searchesRefs = false;
  /** Whether Attune's `$id` would not tell its ids apart as Alpine's does. */
  countsIds = false;
  /** Whether an expression clears a timer, which a script may have set. */
  clearsTimers = false;
  readonly #words: Set<string>;

  constructor(component: Component, around: Surroundings) {
    this.component = component;
    this.around = around;
    const names = component.trees.flatMap(nodesIn).flatMap((node: AnyNode) => nameIn(node) ?? []);
    this.#words = new Set([...names, ...component.trees.flatMap(stringsIn)]);
  }

  /** Whether its code has a name or a string. */
  mentions(word: string): boolean {
    return this.#words.has(word);
  }

  /** The values that its code assigns to a variable, or to any field of that name. */
  assignedTo(target: string): AnyNode[] {
    const name = target.split('.').at(-1);
    return this.component.trees
      .flatMap(nodesIn)
      .flatMap((node) =>
        node.type === 'AssignmentExpression' && nameIn(node.left) === name ? node.right : [],
      );
  }

  /** Asks for a helper in the script, and gives its name. */
  use(helper: Helper): string {
    this.helpers.add(helper);
    return helper;
  }

  find(kind: Definition['kind'], name: string): Definition | undefined {
    return this.component.site.find(this.component.page, kind, name);
  }

  spotAt(element: Marked): Spot {
    const { component } = this;
    const scopes = [...component.scopesAt(element), ...this.around.scopesAround(component)];
    return { conversion: this, element, scopes };
  }
}

/** The scope that declares a name. */
export function scopeOf(name: string, { scopes }: Spot): Scope | undefined {
  return scopes.find(({ names }) => names.has(name));
}

/** Text as a string of JavaScript. */
export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
