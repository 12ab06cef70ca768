// Attune asks each page dozens of simple questions, and jsdom's engine for selectors takes several
// times as long over them as a plain look at the elements does.
import { cached } from '../../../kernel/expression/cached.js';

type Test = (element: Element) => boolean;

const ATTRIBUTE = /^\[([a-z][a-z\d-]*)\]$/;
/** The values of some other attributes match in any letter case. */
const DATA_VALUE = /^\[(data-[a-z\d-]+)=([a-z]+)\]$/;
const TAG = /^[a-z]+$/;

/** Has the elements and the document answer simple selectors without the engine. */
export function quickenQueries(): void {
  for (const { prototype } of [Document, DocumentFragment, Element]) {
    answer(prototype, 'querySelector', (root, test) => search(root, test, 1)[0] ?? null);
    answer(prototype, 'querySelectorAll', search);
  }
  answer(Element.prototype, 'matches', (element, test) => test(element));
  answer(Element.prototype, 'closest', closest);
}

function answer<T extends Node>(
  prototype: T,
  method: keyof T,
  simply: (node: T, test: Test) => unknown,
): void {
  const byEngine = prototype[method] as (selector: string) => unknown;
  Reflect.set(prototype, method, function (this: T, selector: string) {
    const test = testOfList(String(selector));
    return test ? simply(this, test) : byEngine.call(this, selector);
  });
}

function search(root: Node, test: Test, most = Infinity): Element[] {
  const found: Element[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node && found.length < most; node = walker.nextNode()) {
    if (test(node as Element)) found.push(node as Element);
  }
  return found;
}

function closest(element: Element | null, test: Test): Element | null {
  return !element || test(element) ? element : closest(element.parentElement, test);
}

/** There is none if it takes the engine to tell. */
const testOfList = cached((list): Test | null => {
  const selectors = list.split(',');
  const names = new Set(selectors.flatMap((selector) => ATTRIBUTE.exec(selector)?.[1] ?? []));
  const tests = selectors.filter((selector) => !ATTRIBUTE.test(selector)).map(testOf);
  // Each call into jsdom is dear, so one asks for all attributes.
  if (names.size > 0) {
    tests.push((element) => element.getAttributeNames().some((name) => names.has(name)));
  }
  return tests.includes(null) ? null : (element) => tests.some((test) => test?.(element));
});

function testOf(selector: string): Test | null {
  if (selector === '*') return () => true;
  if (TAG.test(selector)) return ({ localName }) => localName === selector;
  const [, name, value] = DATA_VALUE.exec(selector) ?? [];
  if (name) return (element) => element.getAttribute(name) === value;
  const ofParent = selector.endsWith('>*') ? testOfList(selector.slice(0, -2)) : null;
  return ofParent && (({ parentElement }) => parentElement !== null && ofParent(parentElement));
}
