import { commentsIn, detach, isComment, isElement } from '../../../kernel/dom/nodes.js';
import { isMarker, isOpening } from '../../../kernel/lifecycle/markers/markers.js';
import {
  builtAttribute,
  drawnAnswers,
  type Gap,
  type Gaps,
} from '../../../kernel/lifecycle/markers/packed.js';
import { GENERATED } from '../../../kernel/lifecycle/registry/behaviours.js';
import { BOUNDS, KEY } from '../../../page/regions/adoption/drawn-blocks.js';
import { labelRegions } from '../../../page/regions/adoption/labels.js';
import { type MarkedArea, regionAt } from '../../../page/regions/marked-area.js';
import { answerOf } from './answers.js';
import { hideUntilConnected } from './authored.js';
import { copierOf, hasStandIn } from './copies.js';
import { type Skips, skipOf } from './failures.js';
import { restsOnScript } from './rests-on.js';

/** `hidden` does not turn them off, and a search engine would believe them. */
const ALWAYS_IN_EFFECT = /^(meta|link|title|style)$/;

/** Notes what the regions are to carry. It gives the lists whose items a page cannot hold. */
export function noteAnswers(): Skips {
  const skips: Skips = [];
  for (const region of regionsIn(document)) {
    try {
      const answer = answerOf(region);
      if (answer) drawnAnswers.set(region.first, answer);
    } catch (error) {
      skips.push(skipOf(region.parent, (error as Error).message));
    }
  }
  return skips;
}

/**
 * Leaves each element on which the author wrote `at-if` or `at-else` where it was, with no markers,
 * and hidden if it is off. So it is read, found and connected just as on the plain page.
 */
export function keepAuthoredBranches(): void {
  const isAuthored = (region: MarkedArea): boolean =>
    region.place === 'instead' && !copierOf(region.first);
  for (const region of regionsIn(document).filter(isAuthored)) {
    const { element } = region.parent;
    if (!region.host() && canStayHidden(region)) {
      region.first.after(element);
      hideUntilConnected(element);
    } else if (!isShownAtOnce(region)) continue;
    [region.first, region.last].forEach(detach);
  }
}

/** Whether a browser will show the element as soon as it connects it. Any other needs its markers. */
function isShownAtOnce(region: MarkedArea): boolean {
  const { element } = region.parent;
  return region.host() === element && element.localName !== 'template' && !restsOnScript(region);
}

function canStayHidden(region: MarkedArea): boolean {
  return !hasStandIn(region) && !ALWAYS_IN_EFFECT.test(region.parent.element.localName);
}

function regionsIn(root: Node): MarkedArea[] {
  return commentsIn(root)
    .filter(isOpening)
    .flatMap((marker) => regionAt(marker) ?? []);
}

/**
 * Turns the live rows, branches and portals below `root` into plain HTML that a browser adopts
 * with the part `drawn`.
 *
 * The drawn nodes stay as they are, and no element is added, so selectors such as `:first-child`
 * and the rules of tables and selects hold. The markers, which hold the patterns, move into an
 * attribute of a neighbouring element, where they outlast a minifier. An include's markers are
 * kept the same way, and the browser fetches it again.
 *
 * The regions no longer work afterwards: serialise the page in the same turn, and discard it.
 */
export function writeOutRegions(root: Node): void {
  labelRegions(root, () => true);
  const kept = new Map<Element, Gaps>();
  for (const comment of commentsIn(root)) {
    const parent = comment.parentNode;
    if (!isElement(parent) || !isOurs(comment)) continue;
    const nodes = gapAround(comment);
    const [element, side] = keeperOf(comment, parent);
    kept.set(element, { ...kept.get(element), [side]: piecesOf(nodes) });
    nodes.filter(isOurs).forEach(detach);
  }
  for (const [element, gaps] of kept)
    element.setAttribute(builtAttribute('drawn'), JSON.stringify(gaps));
}

function isOurs(node: Node): boolean {
  if (!isComment(node)) return false;
  return isMarker(node) || node.data.startsWith(BOUNDS.start) || node.data === BOUNDS.end;
}

/** All the text and comments between the two elements that a comment lies between. */
function gapAround(comment: Comment): ChildNode[] {
  let first: ChildNode = comment;
  while (first.previousSibling && !isElement(first.previousSibling)) first = first.previousSibling;
  const nodes: ChildNode[] = [];
  for (let node: ChildNode | null = first; node && !isElement(node); node = node.nextSibling) {
    nodes.push(node);
  }
  return nodes;
}

/** A drawn neighbour is best: an element that a script adds beside it then stays out of the region. */
function keeperOf(comment: Comment, parent: Element): [Element, keyof Gaps] {
  const { previousElementSibling: previous, nextElementSibling: next } = comment;
  const isDrawn = previous?.hasAttribute(KEY) || previous?.hasAttribute(GENERATED);
  if (previous && (isDrawn || !next)) return [previous, 'after'];
  return next ? [next, 'before'] : [parent, 'inside'];
}

/** Neighbouring texts are joined, as a parser would, so that building again gives the same. */
function piecesOf(nodes: ChildNode[]): Gap {
  const pieces: Gap = [];
  for (const node of nodes) {
    const text = node.nodeValue ?? '';
    const last = pieces.at(-1);
    const answer = drawnAnswers.get(node);
    if (isComment(node)) pieces.push(answer ? [text, answer] : [text]);
    else if (typeof last === 'string') pieces[pieces.length - 1] = last + text;
    else if (text) pieces.push(text);
  }
  return pieces;
}
