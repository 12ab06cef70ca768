import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding, Match } from '../../kernel/lifecycle/registry/binding.js';
import { missingPart, refuse } from '../../kernel/queue/report.js';
import { childrenOf, contentOf, Pattern } from '../regions/pattern.js';
import { transitionOf } from '../transitions/elements.js';

const TO_REPEAT_ITSELF = 'To repeat the element itself, put it in a <template at-for>.';

/** What a list's markup says about its rows. */
export interface RowSource {
  pattern: Pattern;
  /** The markup that the rows stand for in a snapshot. */
  original: string;
  transition?: string;
}

/** A list within a row is the same in every row, so its markup is read once. */
const sources = /* @__PURE__ */ new WeakMap<Match, RowSource>();

/**
 * Reads the pattern of a list, and reports a designer's sample that does not look like one.
 * `markup` stands for the list's children where rows are drawn in their place.
 */
export function rowSourceOf(binding: Binding, markup?: Element[]): RowSource {
  const source = sources.get(binding.match) ?? read(binding, markup);
  sources.set(binding.match, source);
  return source;
}

function has(element: Element, directive: string): boolean {
  return element.hasAttribute(directiveAttribute(directive));
}

function read(binding: Binding, markup = childrenOf(binding.element)): RowSource {
  const host = binding.element;
  const roots = host.localName === 'template' ? [] : patternAmong(markup, binding);
  const first = roots[0] ?? host;
  const isWrapper =
    first === host ||
    (first.localName === 'template' &&
      !first.getAttributeNames().some((name) => name.startsWith(directiveAttribute(''))));
  const pattern = new Pattern(isWrapper ? contentOf(first) : roots);
  const isShownItself = ['show', 'if', 'else'].some((name) => has(host, name));
  return {
    pattern,
    original: roots.map(({ outerHTML }) => outerHTML).join(''),
    transition:
      transitionOf(pattern.firstElement) ?? (isShownItself ? undefined : transitionOf(host)),
  };
}

/** The first child, with the `at-else` siblings that belong to it. */
function patternAmong(children: Element[], binding: Binding): Element[] {
  if (children.length === 0) refuse(`There is no child element to repeat. ${TO_REPEAT_ITSELF}`);
  if (children.some((child) => has(child, 'row'))) binding.fail(missingPart('row'));
  let count = 1;
  while (count < children.length && has(children[count], 'else')) count++;
  const tag = children[0].localName;
  const misfit = children.slice(count).find(({ localName }) => localName !== tag);
  if (misfit && tag !== 'template') {
    binding.fail(
      new Error(
        `Only the first child, <${tag}>, is repeated, and <${misfit.localName}> is dropped. ${TO_REPEAT_ITSELF}`,
      ),
    );
  }
  return children.slice(0, count);
}
