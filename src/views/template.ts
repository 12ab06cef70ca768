import { parseHTML } from '../dom/markup.js';
import { isComment, isElement } from '../dom/nodes.js';
import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import { refuse } from '../queue/report.js';
import { Pattern } from '../regions/pattern.js';
import { comesLast, type ElementHoleClass, holeClassFor } from './element-holes.js';
import { type HoleSource, markerFor, scan } from './scan.js';

/** A hole of a template, with the way to its node in each copy. */
export interface HolePlan extends HoleSource {
  /** The index among its siblings of each node from the root down. */
  path: number[];
  /** The kind of a hole in a tag. */
  HoleClass?: ElementHoleClass;
}

/** What all views of one call site share. */
export interface Template {
  pattern: Pattern;
  holes: HolePlan[];
}

/** The namespace of SVG elements. */
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** Text that stands in a pattern only so that the space beside it is not trimmed. */
const SPACER = /* @__PURE__ */ markerFor(-1);

const templates = /* @__PURE__ */ new WeakMap<object, Template[]>();

/** The template for the strings of a call site. It is parsed once. */
export function templateFor(strings: readonly string[], isSVG: boolean): Template {
  let known = templates.get(strings);
  if (!known) templates.set(strings, (known = []));
  return (known[+isSVG] ??= parse(strings, isSVG));
}

/** The template for the content of a `<template>`, which has directives and no holes. */
export function templateOf(element: HTMLTemplateElement): Template {
  if (!templates.has(element)) {
    templates.set(element, [{ pattern: new Pattern(element.content.childNodes), holes: [] }]);
  }
  return templates.get(element)![0];
}

function parse(strings: readonly string[], isSVG: boolean): Template {
  const [html, sources] = scan(strings);
  const content = parseHTML(html, isSVG ? document.createElementNS(SVG_NAMESPACE, 'g') : null);
  placeTextMarkers(content, sources);
  // Space with a line break is only indentation, but one between two rows is meant.
  if (/^ +<|> +$/.test(html)) content.append(SPACER);
  const pattern = new Pattern(content.childNodes);
  const holes: HolePlan[] = [];
  takeMarkers(pattern.root, [], sources, holes);

  for (let at = 0; at < strings.length - 1; ) {
    const hole =
      holes.find((found) => found.at === at) ??
      refuse(
        `The hole after "${strings[at].slice(-40)}" cannot work in a comment, a tag name, a <script>, a <style>, a <template>, or under at-if or at-for. Move it.`,
      );
    at += hole.parts ? hole.parts.length - 1 : 1;
  }
  holes.sort((one, other) => comesLast(one.name ?? '') - comesLast(other.name ?? ''));
  return { pattern, holes };
}

/** Gives each hole between tags a text node of its own, which is all that most will ever need. */
function placeTextMarkers(parent: Node, sources: Map<string, HoleSource>): void {
  for (const node of [...parent.childNodes]) {
    if (isComment(node) && sources.has(node.data) && !sources.get(node.data)!.name) {
      node.replaceWith(node.data);
    } else if (node.nodeType === 3 && /^(textarea|title)$/i.test(parent.nodeName)) {
      // In these a comment is only text.
      node.replaceWith(...node.nodeValue!.split(/<!--(attune-hole-\d+_)-->/));
    } else placeTextMarkers(node, sources);
  }
}

/** Notes where the markers are, and removes them. One in a place that cannot work stays unfound. */
function takeMarkers(
  node: Node,
  path: number[],
  sources: Map<string, HoleSource>,
  holes: HolePlan[],
): void {
  if (isElement(node)) {
    if (/^(script|noscript|style)$/.test(node.localName)) return;
    // A branch or a list shows copies of its markup, and a copy has no holes.
    const prefix = directiveAttribute('');
    if (node.hasAttribute(`${prefix}if`) || node.hasAttribute(`${prefix}else`)) return;
    for (const marker of node.getAttributeNames()) {
      const source = sources.get(marker);
      if (!source?.name) continue;
      node.removeAttribute(marker);
      const parts = source.parts?.map(decode);
      holes.push({ ...source, parts, path, HoleClass: holeClassFor(source.name) });
    }
    if (node.hasAttribute(`${prefix}for`)) return;
  } else if (node.nodeType === 3) {
    const source = sources.get(node.nodeValue!);
    if (source) holes.push({ ...source, path });
    if (source || node.nodeValue === SPACER) node.nodeValue = '';
  }
  node.childNodes.forEach((child, index) => {
    takeMarkers(child, [...path, index], sources, holes);
  });
}

/** The text of a part of an attribute, with its character references read. */
function decode(part: string): string {
  const html = `<p title="${part.replaceAll('"', '&quot;')}">`;
  return (parseHTML(html).firstChild as HTMLElement).title;
}
