import { basename } from 'node:path';
import { keep } from '../keep.js';
import type { Component } from '../read/component.js';
import { type Directive, directiveOf, type Marked } from '../read/page.js';
import { hasServerTag, printsValue } from '../read/server-tags.js';
import { convertBinding, convertHtml, convertText, expandBindings } from './bindings.js';
import type { Conversion, Output, Spot } from './conversion.js';
import { differencesOf } from './differences.js';
import { convertHandler } from './events.js';
import { convertIds, idsAgree, readsRefsInRows } from './lookups.js';
import { convertModel } from './model.js';
import {
  convertCollapse,
  convertIntersect,
  convertMask,
  convertShow,
  convertTransition,
  convertTrap,
} from './plugins.js';
import { convertFor, convertIf, convertTeleport } from './regions.js';
import { convertEffect, convertInit, startReadsRefs, startsEarly } from './start.js';
import { convertState } from './state.js';

/** What takes the place of each of an element's directives, in the order in which they act. */
export type Converted = Map<Marked, { directive: Directive; outputs: Output[] }[]>;

type Converter = (directive: Directive, spot: Spot) => Output[];

const CONVERTERS: Record<string, Converter> = {
  bind: (directive, spot) => (directive.argument === 'key' ? [] : convertBinding(directive, spot)),
  cloak: () => [['cloak', '']],
  collapse: convertCollapse,
  data: (_directive, spot) =>
    spot.scopes[0].state?.fields.has('init') ? convertInit('init()', spot) : [],
  effect: ({ value }, spot) => convertEffect(value, spot),
  for: convertFor,
  html: convertHtml,
  id: convertIds,
  if: convertIf,
  ignore: ({ modifiers }) =>
    modifiers.length > 0 ? keep('at-ignore covers all inside it too.') : [['ignore', '']],
  init: ({ value }, spot) => convertInit(value, spot),
  intersect: convertIntersect,
  mask: convertMask,
  model: convertModel,
  modelable: (_directive, { element }) =>
    directiveOf(element, 'model') ? [] : keep('Its x-model is written elsewhere.'),
  on: convertHandler,
  ref: ({ value }) => (value.trim() ? [['ref', value]] : []),
  show: convertShow,
  teleport: convertTeleport,
  text: convertText,
  transition: convertTransition,
  trap: convertTrap,
};

/** The order in which Alpine runs the directives whose order can show. */
const FIRST = ['data', 'init', 'model'];

/** Works out a component's new attributes, or gives up. */
export function convertComponent(conversion: Conversion): Converted {
  const { component } = conversion;
  const { elements } = component;
  for (const element of elements)
    component.atDirective(element.directives[0], () => checkElement(element, component));
  for (const element of elements) expand(conversion.spotAt(element));
  conversion.countsIds = !idsAgree(component);
  conversion.searchesRefs =
    readsRefsInRows(component) ||
    elements.some((element) => readsRefsEarly(conversion.spotAt(element)));
  const converted: Converted = new Map(
    elements.map((element) => [element, convertElement(conversion.spotAt(element))]),
  );
  for (const element of elements.toReversed()) {
    const data = converted.get(element)?.find(({ directive }) => directive.name === 'data');
    data?.outputs.unshift(
      ...component.atDirective(data.directive, () =>
        convertState(data.directive.value, conversion.spotAt(element)),
      ),
    );
  }
  return converted;
}

function convertElement(spot: Spot): { directive: Directive; outputs: Output[] }[] {
  const { element, conversion } = spot;
  const rank = ({ name }: Directive): number =>
    FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length;
  const isIgnored = directiveOf(element, 'ignore');
  return element.directives
    .toSorted((one, other) => rank(one) - rank(other))
    .map((directive) =>
      conversion.component.atDirective(directive, () => {
        if (isIgnored && element.directives.length > 1) keep('It is beside an x-ignore.');
        if (!Object.hasOwn(CONVERTERS, directive.name)) keep('Attune has no such directive.');
        const outputs = CONVERTERS[directive.name](directive, spot);
        for (const text of differencesOf(directive, spot)) {
          const place = conversion.component.page.placeOf(directive.location.startOffset);
          conversion.differences.push({ text, place });
        }
        return { directive, outputs };
      }),
    );
}

function readsRefsEarly(spot: Spot): boolean {
  const start = directiveOf(spot.element, 'init') ?? directiveOf(spot.element, 'data');
  return (
    !!start &&
    spot.conversion.component.atDirective(start, () => startReadsRefs(spot) && startsEarly(spot))
  );
}

/** Puts the directives that an `x-bind` object holds in its place. */
function expand(spot: Spot): void {
  const { element, conversion } = spot;
  element.directives = element.directives.flatMap((directive) =>
    directive.name === 'bind' && !directive.argument
      ? conversion.component.atDirective(directive, () => expandBindings(directive, spot))
      : directive,
  );
}

function checkElement(
  { tag, startTag, directives, repeats }: Marked,
  { page, site }: Component,
): void {
  if (tag.attrs.some(({ name }) => name.startsWith('wire:')))
    keep('It works with Livewire, which needs Alpine.');
  if (tag.attrs.some(({ name }) => name.startsWith('at-')))
    keep("Its tag has Attune's attributes already.");
  const between = tag.attrs
    .filter(({ name }) => hasServerTag(name))
    .flatMap(({ name }) => page.serverTags.within(name));
  if (between.some((text) => /['"](x-[a-z]|[@:][a-z][\w.-]*['"])/.test(text)))
    keep('The server writes some of its directives.');
  const kinds = directives.map(({ name }) =>
    name.replace(/^(intersect|model)$/, 'on').replace('data', 'init'),
  );
  const merges = repeats.length > 0 || new Set(kinds).size < kinds.length;
  if (
    merges &&
    !page.serverTags.within(startTag).every(printsValue) &&
    !between.every(printsValue)
  ) {
    keep('The server chooses among directives that would share one attribute.');
  }
  // A Blade component puts the attributes that it is given beside its own.
  const target =
    tag.tagName.startsWith('x-') &&
    site.pages.find(
      ({ file }) => basename(file) === `${tag.tagName.slice(2).split('.').at(-1)}.blade.php`,
    );
  const receivers = target
    ? target.marked.filter((each) =>
        target.serverTags.restore(each.startTag).includes('$attributes'),
      )
    : [];
  if (receivers.some((each) => each.directives.some(({ name }) => kinds.includes(name)))) {
    keep(
      `<${tag.tagName}> has such a directive of its own, and the two would share one attribute.`,
    );
  }
}
