// A browser that translates a page puts a <font> in place of each text node, or of several that
// stand side by side. A hole would go on writing to a node that nobody sees.
import { isElement } from '../../kernel/dom/nodes.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';

const fontFor = /* @__PURE__ */ new WeakMap<Node, Element>();
const textsFor = /* @__PURE__ */ new WeakMap<Element, Node[]>();

/** Starts to note which text nodes a translation replaces. */
export function followTranslation(): void {
  if (observer.listeners.has(noteReplacedTexts)) return;
  observer.listeners.add(noteReplacedTexts);
  observer.watch(document, { childList: true, subtree: true });
}

/** Puts a text node back where its translation stands. The browser then translates it afresh. */
export function undoTranslation(text: Text): void {
  const font = fontFor.get(text);
  if (!font) return;
  const texts = textsFor.get(font) ?? [];
  for (const node of texts) fontFor.delete(node);
  font.replaceWith(...texts.filter((node) => !node.parentNode));
}

function noteReplacedTexts(records: MutationRecord[]): void {
  /** The fonts that came with these changes. One that the author wrote replaces nothing. */
  const fonts = new Set<Node | null>();
  for (const { addedNodes } of records) {
    if (addedNodes[0]?.nodeName === 'FONT') fonts.add(addedNodes[0]);
  }
  if (fonts.size === 0) return;
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    const font = [addedNodes[0], previousSibling, nextSibling].find((node) => fonts.has(node));
    if (!isElement(font)) continue;
    for (const node of removedNodes) {
      if (node.nodeType !== Node.TEXT_NODE) continue;
      fontFor.set(node, font);
      textsFor.set(font, [...(textsFor.get(font) ?? []), node]);
    }
  }
}
