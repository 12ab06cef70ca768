import { Cell } from '../../kernel/signals/cell.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import { linkSheet } from './links.js';
import { type MediaStyles, type Sheet, sheetFor } from './sheets.js';

/**
 * CSS as text, the URL of a style sheet, a constructed sheet, `{ css, media }`, or a list of those.
 *
 * @example
 * const styles: Styles = ['/css/bootstrap.css', ':host { display: block }'];
 */
export type Styles = string | URL | CSSStyleSheet | MediaStyles | readonly Styles[];

type Tree = Document | ShadowRoot;

/** One sheet in one tree, for as long as any component or view there needs it. */
class Adoption extends Owner {
  users = 0;

  constructor(tree: Tree, { sheet, loading }: Sheet) {
    super(undefined);
    const others = (): CSSStyleSheet[] =>
      (tree.adoptedStyleSheets ?? []).filter((other) => other !== sheet);
    tree.adoptedStyleSheets = [...others(), sheet];
    onEnd(() => {
      tree.adoptedStyleSheets = others();
    }, this);
    loading?.then((unreadable) => {
      if (this.ended) return;
      for (const link of unreadable) linkSheet(tree, link, this);
    });
  }
}

const adoptionsByTree = /* @__PURE__ */ new WeakMap<Tree, Map<CSSStyleSheet, Adoption>>();

/** The styles that every component's shadow root starts with. */
export const globalStyles: Cell<Styles> = /* @__PURE__ */ new Cell<Styles>([]);

/** Gives styles to the shadow roots of all components, present and future, before their own. */
export function setGlobalStyles(styles: Styles): void {
  globalStyles.write(styles);
}

/** Applies styles to the shadow root or the document that a node is in, until `owner` ends. */
export function adoptStyles(node: Node, styles: Styles | undefined, owner: Owner): void {
  if (!styles) return;
  if (isList(styles)) {
    for (const part of styles) adoptStyles(node, part, owner);
    return;
  }
  const page = node.ownerDocument ?? document;
  const root = node.getRootNode();
  const sheet = isConstructed(styles) ? { sheet: styles } : sheetFor(styles, page);
  adopt(isShadowRoot(root) ? root : page, sheet, owner);
}

function adopt(tree: Tree, sheet: Sheet, owner: Owner): void {
  const adoptions = adoptionsByTree.get(tree) ?? new Map<CSSStyleSheet, Adoption>();
  adoptionsByTree.set(tree, adoptions);
  const adoption = adoptions.get(sheet.sheet) ?? new Adoption(tree, sheet);
  adoptions.set(sheet.sheet, adoption);
  adoption.users++;
  onEnd(() => {
    adoption.users--;
    if (adoption.users > 0) return;
    adoptions.delete(sheet.sheet);
    adoption.end();
  }, owner);
}

function isList(styles: Styles): styles is readonly Styles[] {
  return Array.isArray(styles);
}

// These two ask for members and not for classes, so that they hold in other frames too.

function isConstructed(styles: Styles): styles is CSSStyleSheet {
  return typeof styles === 'object' && 'cssRules' in styles;
}

function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}
