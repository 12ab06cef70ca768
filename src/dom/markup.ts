import { Owner } from '../signals/owner.js';

/** Marks what came from `unsafeHTML` and is never bound: an element's content, or its `self`. */
export const INERT = 'data-attune-inert';

interface Policy {
  createHTML(html: string): string;
  createScriptURL(url: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

/** Something that writers take for markup and not for text: an `html` view, or `unsafeHTML`. */
export abstract class Markup {
  /**
   * Makes this the content of `element`. `previous` is what the last call for that element
   * returned, so that a view can patch itself.
   * @internal
   */
  abstract renderInto(element: Element, previous: unknown): unknown;
}

/** A string that its author has vouched for. */
export class UnsafeHTML extends Markup {
  readonly html: string;
  readonly bind: boolean;

  constructor(html: string, bind: boolean) {
    super();
    this.html = html;
    this.bind = bind;
  }

  /** @internal */
  renderInto(element: Element, previous: unknown): unknown {
    const { html, bind } = this;
    // Bound markup changes by itself. Any other that has changed was rewritten by other code.
    const witness = (): unknown[] => [
      html,
      bind,
      element.firstChild,
      bind || element.hasAttribute(INERT),
      bind || element.textContent,
    ];
    if (Array.isArray(previous) && witness().every((fact, at) => fact === previous[at]))
      return previous;
    if (previous instanceof Owner) previous.end();
    element.toggleAttribute(INERT, !bind);
    element.innerHTML = trusted().createHTML(html);
    return witness();
  }
}

/**
 * Marks a string as markup. It is not sanitised. Nothing in it is bound, unless `bind` says so.
 *
 * @example
 * <article at-html="unsafeHTML(post.body)"></article>
 */
export function unsafeHTML(html: unknown, { bind = false }: { bind?: boolean } = {}): UnsafeHTML {
  return new UnsafeHTML(String(html ?? ''), bind);
}

let policy: Policy | undefined;

/** The one door for HTML strings and worker URLs: the Trusted Types policy `attune`. */
export function trusted(): Policy {
  const rules: Policy = { createHTML: String, createScriptURL: String };
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  return (policy ??= trustedTypes?.createPolicy('attune', rules) ?? rules);
}

/** Whether the children of a node are SVG. */
export function holdsSVG(parent: Node | null | undefined): boolean {
  return parent instanceof SVGElement && parent.localName !== 'foreignObject';
}

/** Parses HTML into inert nodes, as SVG if they are meant for an SVG `parent`. No script runs. */
export function parseHTML(html: string, parent?: Node | null): DocumentFragment {
  const template = document.createElement('template');
  const { content } = template;
  const isSVG = holdsSVG(parent);
  template.innerHTML = trusted().createHTML(isSVG ? `<svg>${html}</svg>` : html);
  if (isSVG) content.replaceChildren(...content.firstChild!.childNodes);
  return content;
}
