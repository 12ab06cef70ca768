import { INERT } from '../../dom/markup.js';
import { canBeQueried, detach, elementsIn, isElement } from '../../dom/nodes.js';
import { shared } from '../../queue/shared.js';
import { IgnoredRegions } from '../registry/ignored-regions.js';

/** What a list or a branch was drawn with, where that came from a file. */
export interface DrawnAnswer {
  /** The items of a list, and their keys if it shows an object or a Map. */
  items?: unknown[];
  labels?: unknown[];
  /** For each item, 0 if it is the file's own, and else a number that only that object has. */
  copies?: number[];
  /** The JSON of the variables that must be as they were, since what is drawn would act. */
  given?: [name: string, json: string][];
}

/** The text and comments between two elements. A comment is a list, which begins with its text. */
export type Gap = (string | [string, DrawnAnswer?])[];

/** By the opening markers of their regions. */
export const drawnAnswers: WeakMap<Node, DrawnAnswer> = /* @__PURE__ */ new WeakMap();

/** The gaps with markers that one element of a built page keeps for its surroundings, as JSON. */
export interface Gaps {
  before?: Gap;
  after?: Gap;
  /** For an element with no child elements. */
  inside?: Gap;
}

/**
 * The attribute that holds an element's `Gaps`, or what was `Authored`. It is a `data-*` name only
 * where the directives are, so that a sanitiser which strips those from what strangers write strips
 * this too.
 */
export function builtAttribute(name: 'drawn' | 'authored'): string {
  return `${shared.prefix?.startsWith('data-') ? 'data-' : ''}attune-${name}`;
}

/** Puts the markers back, with the white space around them, which a minifier may have changed. */
export function unpackMarkers(start: Node): Node {
  const name = builtAttribute('drawn');
  // The markers of the root itself lie beside it.
  const root = isElement(start) && start.hasAttribute(name) ? (start.parentNode ?? start) : start;
  if (!canBeQueried(root) || !root.querySelector(`[${name}]`)) return root;
  for (const element of elementsIn(root, `[${name}]:not([${INERT}=self])`)) {
    const ignored = new IgnoredRegions();
    const parent = element.parentNode;
    if (!parent || (isElement(parent) && ignored.isIgnored(parent))) continue;
    if (isElement(parent) && parent.hasAttribute(INERT)) continue;
    const { before, after, inside }: Gaps = JSON.parse(element.getAttribute(name) ?? '');
    element.removeAttribute(name);
    if (before) fillGap(parent, element, before);
    if (after) fillGap(parent, element.nextElementSibling, after);
    if (inside && !ignored.isIgnored(element)) fillGap(element, null, inside);
  }
  return root;
}

/** Replaces the text and comments that come before the element `end`, or last in `parent`. */
function fillGap(parent: Node, end: Element | null, gap: Gap): void {
  const previous = (): Node | null => (end ? end.previousSibling : parent.lastChild);
  for (let node = previous(); node && !isElement(node); node = previous()) detach(node);
  for (const piece of gap) {
    const node = typeof piece === 'string' ? new Text(piece) : new Comment(piece[0]);
    if (typeof piece[1] === 'object') drawnAnswers.set(node, piece[1]);
    parent.insertBefore(node, end);
  }
}
