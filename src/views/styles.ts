import { Cell } from '../signals/cell.js';
import { type Owner, onEnd } from '../signals/owner.js';

/**
 * CSS as text, a constructed sheet, or a list of those.
 *
 * @example
 * const styles: Styles = [sharedSheet, ':host { display: block }'];
 */
export type Styles = string | CSSStyleSheet | readonly Styles[];

/** The styles that every component's shadow root starts with. */
export const globalStyles: Cell<Styles> = /* @__PURE__ */ new Cell<Styles>([]);

/** A constructed sheet works only in the document that made it. */
const sheets = /* @__PURE__ */ new WeakMap<Document, Map<string, CSSStyleSheet>>();
/** How many components and views need each sheet of a tree. */
const users = /* @__PURE__ */ new WeakMap<Node, Map<CSSStyleSheet, number>>();

/** Gives styles to the shadow roots of all components, present and future, before their own. */
export function setGlobalStyles(styles: Styles): void {
  globalStyles.write(styles);
}

/** Applies styles to the shadow root or the document that a node is in, until `owner` ends. */
export function adoptStyles(node: Node, styles: Styles | undefined, owner: Owner): void {
  if (!styles) return;
  if (Array.isArray(styles)) {
    for (const part of styles) adoptStyles(node, part, owner);
    return;
  }
  const page = node.ownerDocument!;
  const root = node.getRootNode() as ShadowRoot;
  const tree = root.nodeType === 11 && root.host ? root : page;
  const sheet = typeof styles === 'string' ? sheetFor(styles, page) : (styles as CSSStyleSheet);
  const counts = users.get(tree) ?? new Map<CSSStyleSheet, number>();
  const count = (change: number): number => {
    const total = (counts.get(sheet) ?? 0) + change;
    users.set(tree, counts.set(sheet, total));
    return total;
  };
  const others = (): CSSStyleSheet[] =>
    (tree.adoptedStyleSheets ?? []).filter((other) => other !== sheet);
  if (count(1) === 1) tree.adoptedStyleSheets = [...others(), sheet];
  onEnd(() => count(-1) || (tree.adoptedStyleSheets = others()), owner);
}

function sheetFor(css: string, page: Document): CSSStyleSheet {
  const known = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  if (!known.has(css)) {
    const sheet = new page.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(page, known.set(css, sheet));
  }
  return known.get(css)!;
}
