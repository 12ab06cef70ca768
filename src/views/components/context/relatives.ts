import { parentOf } from '../../../kernel/dom/nodes.js';
import { Source, track } from '../../../kernel/signals/graph.js';
import { Derived } from '../../../services/named-signals/derived.js';
import { instances } from '../element/instance.js';

/** Tells that some component has come, gone or moved. */
export const places: Source = /* @__PURE__ */ new Source();

const isOf = (node: Node, tagName: string): boolean =>
  instances.get(node)?.definition.tagName === tagName;

/** The nearest component of that tag around an element, also beyond shadow roots. */
export function parentSignal<E>(element: Element, tagName: string): Derived<E | undefined> {
  return new Derived(() => {
    track(places);
    let node = parentOf(element);
    while (node && !isOf(node, tagName)) node = parentOf(node);
    return (node ?? undefined) as E | undefined;
  });
}

/** The components of that tag among an element's children, or among all its descendants. */
export function childrenSignal<E>(element: Element, tagName: string, deep?: boolean): Derived<E[]> {
  let known: Node[] = [];
  return new Derived(() => {
    track(places);
    const below = deep ? element.querySelectorAll('*') : element.children;
    const found = [...below].filter((node) => isOf(node, tagName));
    const isSame = found.length === known.length && found.every((node, at) => node === known[at]);
    if (!isSame) known = found;
    return known as E[];
  });
}
