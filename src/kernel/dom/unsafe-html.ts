import { Owner } from '../signals/owner.js';
import { INERT, Markup, parseHTML, trusted } from './markup.js';
import { isComment } from './nodes.js';
import { toText } from './text.js';
import { markupWriter } from './writers.js';

/**
 * A string that its author trusts as markup.
 *
 * @example
 * const body: UnsafeHTML = unsafeHTML(post.body);
 */
export class UnsafeHTML extends Markup {
  readonly html: string;
  /** Whether the directives in it run. */
  readonly bind: boolean;

  constructor(html: string, bind: boolean) {
    super();
    this.html = html;
    this.bind = bind;
  }

  /** @internal */
  renderInto(element: Element, previous: unknown): unknown {
    const facts = this.#factsAbout(element);
    const isShown = Array.isArray(previous) && facts.every((fact, at) => fact === previous[at]);
    if (isShown) return previous;
    if (previous === undefined && this.#isDrawnIn(element)) return facts;
    if (previous instanceof Owner) previous.end();
    element.toggleAttribute(INERT, !this.bind);
    element.innerHTML = trusted().createHTML(this.html);
    return this.#factsAbout(element);
  }

  /** @internal */
  assignTo(element: Element, target: string): void {
    markupWriter(element, target, this, undefined);
  }

  /** @internal */
  toNodes(parent: Node | null): DocumentFragment {
    const nodes = parseHTML(this.html, parent);
    if (this.bind) return nodes;
    for (const root of nodes.children) root.setAttribute(INERT, 'self');
    // A comment cannot be marked, and could pose as a snapshot whose markup would be bound.
    for (const comment of [...nodes.childNodes].filter(isComment)) comment.remove();
    return nodes;
  }

  /** @internal */
  toHTML(): string {
    return this.html;
  }

  /** Whether a built page shows it already. The visitor may have typed into it since. */
  #isDrawnIn(element: Element): boolean {
    if (this.bind || !element.hasAttribute(INERT)) return false;
    const template = document.createElement('template');
    template.content.append(parseHTML(this.html, element));
    const markupOf = ({ innerHTML }: Element): string => innerHTML.replaceAll(' open=""', '');
    return markupOf(template) === markupOf(element);
  }

  /** What stays the same for as long as the element shows this markup and nobody rewrites it. */
  #factsAbout(element: Element): unknown[] {
    const facts = [this.html, this.bind, element.firstChild];
    // Bound markup changes its own text.
    return this.bind ? facts : [...facts, element.hasAttribute(INERT), element.textContent];
  }
}

/**
 * Marks a string as markup. It is not sanitised. Nothing in it is bound, unless `bind` says so.
 *
 * @example
 * <article at-html="unsafeHTML(post.body)"></article>
 */
export function unsafeHTML(html: unknown, { bind = false }: { bind?: boolean } = {}): UnsafeHTML {
  return new UnsafeHTML(toText(html), bind);
}
