import { parseHTML } from '../../kernel/dom/markup.js';
import { isComment, isElement } from '../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { ElementHoleClass } from '../holes/hole.js';
import { OnHole } from '../holes/listener-hole.js';
import { holeClassFor } from '../holes/spread-hole.js';
import { TargetHole } from '../holes/target-hole.js';
import { type HoleSource, markerFor } from './scan.js';

/** A hole of a template, with the way to its node in each copy. */
export interface HolePlan extends HoleSource {
  /** The index among its siblings of each node from the root down. */
  path: number[];
  /** The kind of a hole in a tag. */
  HoleClass?: ElementHoleClass;
}

type Sources = Map<string, HoleSource>;

/** Text that stands in a pattern only so that the space beside it is not trimmed. */
export const SPACER: string = /* @__PURE__ */ markerFor(-1);

/** In these a comment is only text. */
const TEXT_ONLY = /^(textarea|title)$/i;
const TAKES_NO_HOLES = /^(script|noscript|style)$/;

/** Gives each hole between tags a text node of its own, which is all that most will ever need. */
export function placeTextMarkers(parent: Node, sources: Sources): void {
  for (const node of [...parent.childNodes]) {
    if (isComment(node) && sources.has(node.data) && !sources.get(node.data)?.name) {
      node.replaceWith(node.data);
    } else if (node instanceof Text && TEXT_ONLY.test(parent.nodeName)) {
      node.replaceWith(...node.data.split(/<!--(attune-hole-\d+_)-->/));
    } else {
      placeTextMarkers(node, sources);
    }
  }
}

/** Removes the markers, and says where they were. One in a place that cannot work is not found. */
export function takeMarkers(node: Node, sources: Sources, path: number[] = []): HolePlan[] {
  const below = (): HolePlan[] =>
    [...node.childNodes].flatMap((child, index) => takeMarkers(child, sources, [...path, index]));
  if (node instanceof Text) return takeTextMarker(node, sources, path);
  if (!isElement(node)) return below();
  const has = (name: string): boolean => node.hasAttribute(directiveAttribute(name));
  // A branch or a list shows copies of its markup, and a copy has no holes.
  if (TAKES_NO_HOLES.test(node.localName) || has('if') || has('else')) return [];
  const own = takeAttributeMarkers(node, sources, path);
  return has('for') ? own : [...own, ...below()];
}

function takeTextMarker(node: Text, sources: Sources, path: number[]): HolePlan[] {
  const source = sources.get(node.data);
  if (source || node.data === SPACER) node.data = '';
  return source ? [{ ...source, path }] : [];
}

function takeAttributeMarkers(element: Element, sources: Sources, path: number[]): HolePlan[] {
  return element.getAttributeNames().flatMap((marker) => {
    const source = sources.get(marker);
    if (!source?.name) return [];
    element.removeAttribute(marker);
    const parts = source.parts?.map(decode);
    const HoleClass = holeClassFor(source.name);
    // With static text around it, the value is text and no listener.
    const isText = parts && HoleClass === OnHole;
    return { ...source, parts, path, HoleClass: isText ? TargetHole : HoleClass };
  });
}

/** The text of a part of an attribute, with its character references read. */
function decode(part: string): string {
  const html = `<p title="${part.replaceAll('"', '&quot;')}">`;
  return parseHTML(html).children[0].getAttribute('title') ?? '';
}
