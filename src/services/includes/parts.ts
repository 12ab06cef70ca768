// Finds a part in a fetched page, and readies a copy of it for this page.
import { withAttribute } from '../../kernel/dom/nodes.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { contentOf, Pattern } from '../../page/regions/pattern.js';
import type { Page } from './pages.js';
import { absoluteURL, rebase } from './rebase.js';

/** An author's own attributes and paths for includes. */
export interface Naming {
  callerAttribute?: string;
  targetAttribute?: string;
  targetPathRule?(path: string): string;
}

/** A page's parts, by the names and selectors that lead to them. */
type PartIndex = Map<string, Element>;

/** For each page, an index for each attribute that names parts, so that it is searched once. */
const indexes = /* @__PURE__ */ new WeakMap<Page, Map<string, PartIndex>>();

/** A part of a page as a pattern: the part itself if `isOuter`, and else its children. */
export function patternOf(page: Page, name: string, isOuter: boolean, naming: Naming): Pattern {
  const { callerAttribute, targetAttribute = directiveAttribute('part'), targetPathRule } = naming;
  const copy = copyOfPart(page, name, isOuter, targetAttribute);
  const includeAttributes = [directiveAttribute('include')];
  // Under a rule, the caller's value is a name for that rule, and not yet a URL.
  if (callerAttribute && !targetPathRule) includeAttributes.push(callerAttribute);
  rebase(copy, (url) => absoluteURL(url, page.base), includeAttributes);
  return new Pattern(copy.childNodes);
}

/** A copy of a part as it was written. `attribute` is the one that names parts. */
export function copyOfPart(
  page: Page,
  name: string,
  isOuter: boolean,
  attribute: string,
): DocumentFragment {
  const part = findPart(page, name, attribute);
  const nodes = isOuter && !isWrapper(part, attribute) ? [part] : contentOf(part);
  const copy = page.document.createDocumentFragment();
  for (const node of nodes) copy.append(node.cloneNode(true));
  return copy;
}

/** Whether a part only holds its content, and cannot itself stand in a page. */
function isWrapper(part: Element, targetAttribute: string): boolean {
  if (part.localName === 'head' || part.localName === 'body') return true;
  const isOnlyNamed = part.getAttributeNames().join() === targetAttribute;
  return part.localName === 'template' && isOnlyNamed;
}

function findPart(page: Page, name: string, attribute: string): Element {
  const index = indexOf(page, attribute);
  // A name that no part has need not be a valid selector.
  const part = index.get(name) ?? Try_.sync(() => page.document.querySelector(name))[0];
  if (!part) {
    refuse(`${page.url} has no part "${name}". Mark it with ${attribute}, or use a selector.`);
  }
  index.set(name, part);
  return part;
}

function indexOf(page: Page, attribute: string): PartIndex {
  const byAttribute = indexes.get(page) ?? new Map<string, PartIndex>();
  const index = byAttribute.get(attribute) ?? buildIndex(page.document, attribute);
  indexes.set(page, byAttribute.set(attribute, index));
  return index;
}

function buildIndex(page: Document, attribute: string): PartIndex {
  const index: PartIndex = new Map();
  for (const element of page.querySelectorAll(withAttribute(attribute))) {
    const name = element.getAttribute(attribute)?.trim();
    const isReserved = name === 'head' || name === 'body';
    if (name && !isReserved && !index.has(name)) index.set(name, element);
  }
  return index;
}
