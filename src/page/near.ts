import { refuse } from '../kernel/queue/report.js';

/** The first match of a selector in an element's own tree, or else in the document. */
export function queryNear(element: Element, selector: string): Element | null {
  return (
    (element.getRootNode() as ParentNode).querySelector(selector) ??
    document.querySelector(selector)
  );
}

/** The first match in an element's own tree or the document, where no match is an error. */
export function findNear(element: Element, selector: string): Element {
  return (
    queryNear(element, selector) ?? refuse(`No element matches "${selector}". Check the selector.`)
  );
}
