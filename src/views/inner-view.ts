import { holdsSVG } from '../kernel/dom/markup.js';
import type { Owner } from '../kernel/signals/owner.js';
import { mount } from './render.js';
import { html, svg, type View } from './view.js';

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
