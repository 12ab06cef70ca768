/** Marks what came from `unsafeHTML` and is never bound: an element's content, or its `self`. */
export const INERT = 'data-attune-inert';

interface Policy {
  createHTML(html: string): string;
  createScriptURL(url: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

/**
 * What writers take for markup and not for text: an `html` view, or `unsafeHTML`. The value knows
 * how to show itself, so a script that makes none carries none of that code.
 *
 * @example
 * const body: Markup = unsafeHTML('<b>Hello</b>');
 */
export abstract class Markup {
  /** Without a member in the shipped types, any object would pass for markup. */
  declare protected readonly isMarkup: true;

  /**
   * Makes this the content of `element`. `previous` is what the last call for that element
   * returned, so that a view can patch itself.
   * @internal
   */
  abstract renderInto(element: Element, previous: unknown): unknown;

  /** Assigns this to `innerHTML`, `outerHTML` or `srcdoc`. @internal */
  abstract assignTo(element: Element, target: string): void;

  /** New nodes, to put among the children of `parent`. @internal */
  abstract toNodes(parent: Node | null): DocumentFragment;

  /** The markup as text. @internal */
  abstract toHTML(): string;
}

let policy: Policy | undefined;

/** The one door for HTML strings and worker URLs: the Trusted Types policy `attune`. */
export function trusted(): Policy {
  const rules: Policy = { createHTML: String, createScriptURL: String };
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  policy ??= trustedTypes?.createPolicy('attune', rules) ?? rules;
  return policy;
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
  if (isSVG) content.replaceChildren(...content.children[0].childNodes);
  return content;
}
