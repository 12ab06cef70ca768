import { holdsSVG, Markup } from '../kernel/dom/markup.js';
import { markupWriter } from '../kernel/dom/writers.js';
import { refuse } from '../kernel/queue/report.js';
import type { Owner } from '../kernel/signals/owner.js';
import { lastingOwner, mount } from './render.js';
import { idOf, type Row, type RowHost } from './slots/rows.js';
import { ViewBlock } from './slots/view-block.js';
import type { Styles } from './styles/adopt.js';
import { type Template, templateFor } from './template/template.js';

/**
 * A template with the values for its holes, as `html` and `svg` give it. It makes no nodes until
 * it is shown.
 *
 * @example
 * const greet = (name: string): View => html`<p>Hello, ${name}</p>`;
 */
export class View extends Markup {
  /** @internal */
  readonly kind: Template;
  /** @internal */
  readonly values: unknown[];
  /** @internal */
  id: unknown;
  /** @internal */
  styles: Styles | undefined = undefined;

  /** @internal */
  constructor(template: Template, values: unknown[]) {
    super();
    this.kind = template;
    this.id = template;
    this.values = values;
  }

  /** Keys a row, so that it keeps its nodes wherever it moves in its list. */
  key(key: unknown): this {
    this.id = idOf(key, this.kind);
    return this;
  }

  /** Applies CSS or a style sheet to the shadow root or the document that shows the view, while it does. */
  style(styles: string | CSSStyleSheet): this {
    this.styles = styles;
    return this;
  }

  /** @internal */
  createRow(host: RowHost): Row {
    return new ViewBlock(host, this);
  }

  /** @internal */
  renderInto(element: Element): unknown {
    return mount(this, element, lastingOwner());
  }

  /** @internal */
  assignTo(element: Element, target: string): void {
    markupWriter(element, target, this, undefined);
  }

  /** @internal */
  toNodes(): DocumentFragment {
    const nodes = new DocumentFragment();
    nodes.append(...this.#renderApart().childNodes);
    return nodes;
  }

  /** @internal */
  toHTML(): string {
    return this.#renderApart().innerHTML;
  }

  #renderApart(): Element {
    const holder = document.createElement('div');
    this.renderInto(holder);
    return holder;
  }
}

function viewOf(strings: TemplateStringsArray, values: unknown[], isSVG: boolean): View {
  if (!strings?.raw) refuse('Write html`…`, with no brackets. For a string, use unsafeHTML().');
  // On a server a module may make views, though nothing can show them.
  return new View(globalThis.document && templateFor(strings, isSVG), values);
}

/**
 * Makes a view. A hole takes a value, a signal, a function, a view, an array, a promise or an
 * async iterator. A string is always text.
 *
 * @example
 * html`<button @click=${() => count.value++} ?disabled=${busy}>${count}</button>`;
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): View {
  return viewOf(strings, values, false);
}

/**
 * Makes a view of shapes, to be shown within an `<svg>`.
 *
 * @example
 * html`<svg viewBox="0 0 10 10">${svg`<circle r=${radius} />`}</svg>`;
 */
export function svg(strings: TemplateStringsArray, ...values: unknown[]): View {
  return viewOf(strings, values, true);
}

/**
 * The `html` of a context. Its views can also render themselves into the context's element.
 *
 * @example
 * onConnected({ html }) { html`<b>${count}</b>`.inner(); }
 */
export type InnerHTMLTag = (
  strings: TemplateStringsArray,
  ...values: unknown[]
) => View & {
  /** Makes this view the element's content. */
  inner(): void;
};

/** An `html` whose views can make themselves the content of `target`, until `owner` ends. */
export function htmlFor(target: ParentNode, owner: Owner): InnerHTMLTag {
  const tag = holdsSVG(target) ? svg : html;
  return (strings, ...values) => {
    const view = tag(strings, ...values);
    const inner = (): void => {
      if (!owner.ended) mount(view, target, owner);
    };
    return Object.assign(view, { inner });
  };
}
