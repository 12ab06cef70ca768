import type { Source } from '../../source.js';
import { attributeOf, isTag, isTemplated, type Parent, type Tag } from '../../tree.js';
import { includedPart } from '../includes.js';
import { checkedChildren, type Page } from '../page.js';
import { declaredBy, propsOf, rowVariables, testedBy } from './declarations.js';
import { Scope } from './scope.js';

/** An element as a page shows it. One in an include or a component has a place for each use. */
export interface Place {
  tag: Tag;
  /** The file in which it is written. */
  source: Source;
  /** The variables around it. */
  outer: Scope;
  /** Those, and its own. */
  scope: Scope;
  /** Those, and the variables of its rows if it is a list. */
  inner: Scope;
}

/** The directives that show a template's content with the variables around it. */
const SHOWS_CONTENT = ['if', 'else', 'for', 'portal'];
/** Ends a loop of includes or of components. */
const MOST_USES = 50;

/** Walks a page, into its includes and its components, and finds the variables at each element. */
export class Survey {
  readonly places: Place[] = [];
  readonly #page: Page;
  /** A stack, since unclosed tags can nest deeper than calls can. */
  readonly #waiting: [Tag, Source, Scope][] = [];
  readonly #templates = new Map<string, Place>();
  readonly #instances = new Set<Place>();
  readonly #uses = new Map<Parent, number>();

  constructor(page: Page, scope: Scope) {
    this.#page = page;
    this.#enter(page.source.root, page.source, scope);
    while (this.#waiting.length > 0) {
      for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) this.#visit(...next);
      // Only now, since a component may be defined below its first use.
      for (const instance of this.#instances) this.#enterComponent(instance);
    }
  }

  #enter(node: Parent, source: Source, scope: Scope): void {
    for (const child of checkedChildren(node, this.#page.prefix)) {
      this.#waiting.push([child, source, scope]);
    }
  }

  #visit(tag: Tag, source: Source, around: Scope): void {
    if (!this.#matters(tag)) {
      this.#enter(tag, source, around);
      return;
    }
    const place = this.#placeOf(tag, source, around);
    this.places.push(place);
    this.#enter(tag, source, place.inner);
    this.#enterInclude(place);

    const [component] = this.#valueOf(tag, 'component')?.match(/[^;\s]+/) ?? [];
    if (component) this.#templates.set(component, place);
    if (tag.tagName.includes('-')) this.#instances.add(place);
  }

  /** Whether an element may declare or use a variable. */
  #matters({ tagName, attrs }: Tag): boolean {
    const { prefix } = this.#page;
    return (
      /-|^template$/.test(tagName) ||
      attrs.some(
        ({ name }) => name.startsWith(prefix) || /^(is|x-data)$/.test(name) || isTemplated(name),
      )
    );
  }

  #placeOf(tag: Tag, source: Source, around: Scope): Place {
    const page = this.#page;
    // A part of the page itself is for other pages, whose variables are not known here.
    const isForOthers = source === page.source && this.#valueOf(tag, 'part') !== undefined;
    const outer = new Scope(around, isForOthers ? undefined : testedBy(tag));
    const scope = new Scope(outer, declaredBy(tag, source, page));
    const mayBeComponent = tag.tagName.includes('-') || attributeOf(tag, 'is') !== undefined;
    if (mayBeComponent && page.scripts.some(({ provides }) => provides?.components)) {
      scope.declare(undefined);
    }

    const loop = this.#valueOf(tag, 'for');
    const inner = new Scope(scope, loop === undefined ? [] : rowVariables(loop));
    if (tag.tagName === 'template' && !this.#isShownInPlace(tag)) inner.declare(undefined);
    return { tag, source, outer, scope, inner };
  }

  #isShownInPlace(template: Tag): boolean {
    const { parentNode } = template;
    const isPattern = isTag(parentNode) && this.#valueOf(parentNode, 'for') !== undefined;
    return isPattern || SHOWS_CONTENT.some((name) => this.#valueOf(template, name) !== undefined);
  }

  #enterInclude({ tag, source, scope }: Place): void {
    const value = this.#valueOf(tag, 'include');
    const part = value === undefined ? undefined : includedPart(tag, value, source, this.#page);
    if (!part || !this.#mayUseAgain(part.node)) return;
    if (part.isOuter && isTag(part.node)) this.#waiting.push([part.node, part.source, scope]);
    else this.#enter(part.node, part.source, scope);
  }

  #enterComponent(instance: Place): void {
    const template = this.#templates.get(instance.tag.tagName);
    if (!template) return;
    this.#instances.delete(instance);
    const { tag, source } = template;
    instance.scope.declare(propsOf(tag, source, this.#page.prefix));
    if (this.#mayUseAgain(tag)) this.#enter(tag, source, instance.scope);
  }

  #mayUseAgain(node: Parent): boolean {
    const uses = this.#uses.get(node) ?? 0;
    this.#uses.set(node, uses + 1);
    return uses < MOST_USES;
  }

  #valueOf(tag: Tag, directive: string): string | undefined {
    return attributeOf(tag, this.#page.prefix + directive);
  }
}
