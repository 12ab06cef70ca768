/** `[name]`, which may go on as `[name=value]` or `[name]>*`. */
const BY_ATTRIBUTE = /^\[([a-z][a-z\d-]*)(=\w+)?\](>\*)?$/;

/**
 * Answers a search for attributes with one walk of the tree. Attune makes dozens for each page,
 * and jsdom's engine for selectors takes several times as long over them.
 */
export function quickenQueries(): void {
  for (const { prototype } of [Document, DocumentFragment, Element]) {
    const { querySelector, querySelectorAll } = prototype as ParentNode;
    Object.assign(prototype, {
      querySelector(this: ParentNode, selector: string): Element | null {
        const found = search(this, selector);
        return found ? (found[0] ?? null) : querySelector.call(this, selector);
      },
      querySelectorAll(this: ParentNode, selector: string): Iterable<Element> {
        return search(this, selector) ?? querySelectorAll.call(this, selector);
      },
    });
  }
}

/** The matches below `root`, or nothing if it takes the real engine to tell. */
function search(root: ParentNode, selector: string): Element[] | undefined {
  const names = new Set<string>();
  let asksForMore = false;
  for (const piece of selector.split(',')) {
    const [, name, value, children] = BY_ATTRIBUTE.exec(piece) ?? [];
    if (!name) return undefined;
    names.add(name);
    asksForMore ||= Boolean(value || children);
  }
  const hasOne = (node: Node): node is Element =>
    node instanceof Element && node.getAttributeNames().some((name) => names.has(name));
  const found: Element[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (hasOne(node)) found.push(node);
  }
  return asksForMore && (found.length > 0 || hasOne(root)) ? undefined : found;
}
