import { isElement, parentOf } from '../../kernel/dom/nodes.js';
import { isShownIn } from './focusable.js';

/** The value of `inert` that tells ours from the author's, also in a snapshot. */
const OUTSIDE_TRAP = 'outside-trap';

let madeInert: Element[] = [];

/** Makes all of the page inert but these elements. With none, it all works again. */
export function makeInertAllBut(kept: Element[]): void {
  for (const element of [...madeInert, ...document.querySelectorAll(`[inert=${OUTSIDE_TRAP}]`)]) {
    if (element.getAttribute('inert') === OUTSIDE_TRAP) element.removeAttribute('inert');
  }
  const isKept = (other: Element): boolean =>
    kept.some((element) => isShownIn(element, other) || isShownIn(other, element));
  // A dialog or a popover may yet be opened on top of the trap.
  const canBeInert = (other: Element): boolean =>
    !Element.prototype.matches.call(other, '[inert], dialog, [popover], head');
  madeInert = kept.flatMap(elementsAround).filter((other) => !isKept(other) && canBeInert(other));
  for (const element of madeInert) element.setAttribute('inert', OUTSIDE_TRAP);
}

/** The siblings of a node, and those of its ancestors. */
function elementsAround(node: Node): Element[] {
  const parent = parentOf(node);
  const siblings = [...(node.parentNode?.childNodes ?? [])].filter(isElement);
  return parent ? [...siblings, ...elementsAround(parent)] : [];
}

/** Keeps the page from scrolling, until the result is called. No snapshot keeps such a sheet. */
export function stopScrolling(): () => void {
  const root = document.documentElement;
  // The window takes its `overflow` from the body, if only the body has one.
  const hasOverflow = (element: Element): boolean =>
    getComputedStyle(element).overflow !== 'visible';
  const scroller = hasOverflow(document.body) && !hasOverflow(root) ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${scroller}{overflow:hidden!important}${gutter}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
