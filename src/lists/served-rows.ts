import type { Span } from '../dom/nodes.js';
import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import { staysAlone } from '../regions/pattern.js';

/** The key that the server gave a row. */
export function servedKey(element: Element): string | null {
  return element.getAttribute(directiveAttribute('row'));
}

/** The rows that the server rendered: a list's children, or the elements that follow a template. */
export function servedRows(host: Element): Element[] {
  const isTemplate = host.localName === 'template';
  const rows: Element[] = [];
  let next = isTemplate ? host.nextElementSibling : host.firstElementChild;
  for (; next; next = next.nextElementSibling) {
    if (servedKey(next) !== null) rows.push(next);
    else if (isTemplate) break;
  }
  return rows;
}

/** Takes the server's row for a key. With no key but the item, its `id` is the likely one. */
export function adopt(served: Map<string | null, Element>, key: unknown): Span | undefined {
  const text = String((key as { id?: unknown } | undefined)?.id ?? key);
  const element = served.get(text);
  if (!element) return undefined;
  served.delete(text);
  if (staysAlone(element)) return { first: element, last: element };
  const span = { first: new Comment(), last: new Comment() };
  element.before(span.first);
  element.after(span.last);
  return span;
}
