import { directiveAttribute, type Match } from '../lifecycle/registry/behaviours.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { refuse } from '../queue/report.js';
import { contentOf, Pattern } from '../regions/pattern.js';
import { transitionOf } from '../transitions/transition.js';
import { servedKey } from './served-rows.js';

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

/** Reads the pattern of a list, and reports a designer's sample that does not look like one. */
export function rowSourceOf(binding: Binding, served: Element[]): RowSource {
  const { match } = binding;
  if (!sources.has(match)) sources.set(match, read(binding, served));
  return sources.get(match)!;
}

function read(binding: Binding, served: Element[]): RowSource {
  const host = binding.element;
  const isTemplate = host.localName === 'template';
  const roots = isTemplate ? [] : patternAmongChildren(binding);
  const [first] = roots;
  const isWrapped =
    first?.localName === 'template' &&
    !first.getAttributeNames().some((name) => name.startsWith(directiveAttribute('')));
  let nodes: Iterable<Node> = isTemplate || isWrapped ? contentOf(first ?? host) : roots;
  if (!isTemplate && !first) {
    if (!served[0]) refuse(`There is no child element to repeat. ${TO_REPEAT_ITSELF}`);
    const copy = served[0].cloneNode(true) as Element;
    for (const name of [directiveAttribute('row'), 'id']) copy.removeAttribute(name);
    nodes = [copy];
  }
  const pattern = new Pattern(nodes);
  const isShownItself = ['show', 'if', 'else'].some((name) =>
    host.hasAttribute(directiveAttribute(name)),
  );
  return {
    pattern,
    original: [...roots, ...served].map(({ outerHTML }) => outerHTML).join(''),
    transition:
      transitionOf(pattern.firstElement) ?? (isShownItself ? undefined : transitionOf(host)),
  };
}

/** The first child that is not the server's, with the `at-else` siblings that belong to it. */
function patternAmongChildren(binding: Binding): Element[] {
  const roots: Element[] = [];
  let misfit: Element | undefined;
  for (let child = binding.element.firstElementChild; child; child = child.nextElementSibling) {
    if (servedKey(child) !== null) continue;
    const isElse =
      child.hasAttribute(directiveAttribute('else')) &&
      child.previousElementSibling === roots.at(-1);
    if (!roots[0] || isElse) roots.push(child);
    else if (child.localName !== roots[0].localName && roots[0].localName !== 'template')
      misfit ??= child;
  }
  if (misfit) {
    binding.fail(
      new Error(
        `Only the first child, <${roots[0].localName}>, is repeated, and <${misfit.localName}> is dropped. ${TO_REPEAT_ITSELF}`,
      ),
    );
  }
  return roots;
}
