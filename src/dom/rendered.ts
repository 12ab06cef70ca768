interface Htmx {
  process?(element: Node): void;
}

/** Tells htmx and other libraries that Attune has put nodes into `parent`, or changed its `hx-*`. */
export function announceRendered(parent: Node | null): void {
  if (!parent?.isConnected) return;
  (globalThis as { htmx?: Htmx }).htmx?.process?.(parent);
  parent.dispatchEvent(new CustomEvent('attune:rendered', { bubbles: true, composed: true }));
}
