import type { AnyNode } from 'acorn';
import { Try_ } from '../../../kernel/queue/try.js';
import { at, keep, type Reason, reasonFrom } from '../keep.js';
import { type Code, parseCode } from './code.js';
import { type Loop, readLoop } from './loop.js';
import { type Directive, directiveOf, type Marked, type Page, upFrom } from './page.js';
import type { Definition, Unit } from './script.js';
import type { Site } from './site.js';
import { State } from './state.js';

/** The variables that an `x-data` or an `x-for` declares. */
export interface Scope {
  element: Marked;
  names: Set<string>;
  state?: State;
  loop?: Loop;
  /** Whether its names are parameters, which a script is passed. */
  isLocal?: boolean;
}

/** An outermost element of Alpine's, with all that is inside it. */
export class Component implements Unit {
  readonly title: string;
  readonly place: string;
  readonly ties: Set<Unit> = new Set();
  reason?: Reason;
  readonly site: Site;
  readonly page: Page;
  /** In the page's order, and so the outermost first. */
  readonly elements: Marked[];
  readonly scopes: Scope[] = [];
  /** The JavaScript of its attributes. */
  readonly codes: Code[];
  /** Its markup, with the server's tags hidden. */
  readonly markup: string;

  constructor(site: Site, page: Page, elements: Marked[]) {
    const [{ tag, directives }] = elements;
    this.site = site;
    this.page = page;
    this.elements = elements;
    this.title = `<${tag.tagName}>`;
    this.place = page.placeOf(
      tag.sourceCodeLocation?.startOffset ?? directives[0].location.startOffset,
    );
    this.markup = page.sourceOf(tag);
    this.codes = elements
      .flatMap((element) => element.directives)
      .flatMap(
        ({ name, value }) =>
          Try_.sync(() =>
            parseCode(name === 'for' ? readLoop(value, () => false).list : value),
          )[0] ?? [],
      );
    // It goes on after a failure, as the scopes also tell what must stay with it.
    for (const element of elements) {
      const reason = reasonFrom(() => this.#addScopes(element));
      this.reason ??= reason;
    }
  }

  /** The scripts' functions and objects that its state is made from. */
  get factories(): Definition[] {
    return this.scopes.flatMap(({ state }) => [...(state?.factories.values() ?? [])]);
  }

  /** The trees of all its code, in attributes and in scripts. */
  get trees(): AnyNode[] {
    return [...this.codes.map(({ root }) => root), ...this.factories.map(({ value }) => value)];
  }

  /** The scopes that an element's directives see, the nearest first. */
  scopesAt(element: Marked | undefined): Scope[] {
    return upFrom(element).flatMap((step) =>
      this.scopes
        .filter((scope) => scope.element === step && (scope.state || step !== element))
        .reverse(),
    );
  }

  /** The marked elements inside one. */
  inside(element: Marked): Marked[] {
    return this.elements.filter((other) => upFrom(other.parent).includes(element));
  }

  /** Does some work on a directive, and names it if the work gives up. */
  atDirective<T>({ written, location }: Directive, work: () => T): T {
    return at(() => `${this.page.placeOf(location.startOffset)}: ${written}`, work);
  }

  #addScopes(element: Marked): void {
    const data = directiveOf(element, 'data');
    const loop = directiveOf(element, 'for');
    if (data) this.atDirective(data, () => this.#addState(element, data.value));
    if (loop) this.atDirective(loop, () => this.#addLoop(element, loop.value));
  }

  #addState(element: Marked, value: string): void {
    const { site, page } = this;
    const outer = this.scopesAt(element);
    const isOuter = (name: string): boolean => outer.some(({ names }) => names.has(name));
    const state = new State(value, (name) => {
      const factory = site.find(page, 'data', name) ?? site.find(page, 'global', name);
      if (factory && isOuter(name)) keep(`${name} is both a variable and a script's function.`);
      return factory;
    });
    const added = state.assignedOnly().filter((name) => !isOuter(name));
    this.scopes.push({ element, state, names: new Set([...state.fields.keys(), ...added]) });
  }

  #addLoop(element: Marked, value: string): void {
    const isRowVariable = (name: string): boolean =>
      this.scopes.some(({ names }) => names.has(name));
    const loop = readLoop(value, (name) => this.markup.includes(name) || isRowVariable(name));
    const names = [loop.item, ...(loop.index ? [loop.index] : []), ...loop.aliases.keys()];
    this.scopes.push({ element, loop, names: new Set(names) });
  }
}

/** The components of a page. What lies outside them does nothing under Alpine. */
export function componentsOf(site: Site, page: Page): Component[] {
  const isVue = page.tags.some(({ attrs }) => attrs.some(({ name }) => name.startsWith('v-')));
  const isRoot = (element: Marked): boolean =>
    // The `x-data` around a part of a page may be in another file.
    ((!page.isWhole || page.isFilledIn) && !isVue) ||
    !!directiveOf(element, 'data') ||
    !!directiveOf(element, 'init');
  const groups = new Map<Marked, Marked[]>();
  for (const element of page.marked) {
    const root = upFrom(element).findLast(isRoot);
    if (root === element) groups.set(root, [element]);
    else if (root) groups.get(root)?.push(element);
  }
  if (page.misplaced) groups.set(page.misplaced, [page.misplaced]);
  return Array.from(groups.values(), (elements) => new Component(site, page, elements));
}
