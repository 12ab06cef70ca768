import { parseHTML } from '../../kernel/dom/markup.js';
import { refuse } from '../../kernel/queue/report.js';
import { Pattern } from '../../page/regions/pattern.js';
import { byWritingOrder } from '../holes/spread-hole.js';
import { type HolePlan, placeTextMarkers, SPACER, takeMarkers } from './markers.js';
import { scan } from './scan.js';

/** What all views of one call site share. */
export interface Template {
  pattern: Pattern;
  holes: HolePlan[];
}

/** The namespace of SVG elements. */
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const htmlTemplates = /* @__PURE__ */ new WeakMap<object, Template>();
const svgTemplates = /* @__PURE__ */ new WeakMap<object, Template>();

/** The template for the strings of a call site. It is parsed once. */
export function templateFor(strings: readonly string[], isSVG: boolean): Template {
  const templates = isSVG ? svgTemplates : htmlTemplates;
  let template = templates.get(strings);
  if (!template) {
    template = parse(strings, isSVG);
    templates.set(strings, template);
  }
  return template;
}

/** The template for the content of a `<template>`, which has directives and no holes. */
export function templateOf(element: HTMLTemplateElement): Template {
  let template = htmlTemplates.get(element);
  if (!template) {
    template = { pattern: new Pattern(element.content.childNodes), holes: [] };
    htmlTemplates.set(element, template);
  }
  return template;
}

function parse(strings: readonly string[], isSVG: boolean): Template {
  const { html, sources } = scan(strings);
  const content = parseHTML(html, isSVG ? document.createElementNS(SVG_NAMESPACE, 'g') : null);
  placeTextMarkers(content, sources);
  // Space with a line break is only indentation, but one between two rows is meant.
  if (/^ +<|> +$/.test(html)) content.append(SPACER);
  const pattern = new Pattern(content.childNodes);
  const holes = takeMarkers(pattern.root, sources);
  checkAllFound(strings, holes);
  holes.sort((one, other) => byWritingOrder(one.name, other.name));
  return { pattern, holes };
}

function checkAllFound(strings: readonly string[], holes: HolePlan[]): void {
  let at = 0;
  while (at < strings.length - 1) {
    const hole = holes.find((found) => found.at === at);
    if (!hole) {
      refuse(
        `The hole after "${strings[at].slice(-40)}" cannot work in a comment, a tag name, a <script>, a <style>, a <template>, or under at-if or at-for. Move it.`,
      );
    }
    at += hole.parts ? hole.parts.length - 1 : 1;
  }
}
