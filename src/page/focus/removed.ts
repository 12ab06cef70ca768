// Keeps the keyboard's place on the page when the element that has the focus is taken away.
import {
  closest,
  contains,
  elementsIn,
  isElement,
  nodesOf,
  parentOf,
  type Span,
} from '../../kernel/dom/nodes.js';
import { blockAround } from '../../kernel/lifecycle/names/scopes.js';
import { delay, delayInFlight } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';

type Row = Owner & Span & { parent: Span };

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';
const DIALOG = 'dialog,[popover]';
/** A modal dialog keeps the rest of the page inert while it plays its way out. */
const RETRY_MS = 50;
const MOST_RETRIES = 40;

/** What had the focus before each dialog. The browser forgets that when a dialog is removed. */
const openers = /* @__PURE__ */ new WeakMap<Element, WeakRef<HTMLElement>>();

let isFollowing = false;

export function followDialogs(): void {
  if (isFollowing) return;
  isFollowing = true;
  document.addEventListener('focusin', noteOpener, true);
}

/**
 * Call it before the nodes of a span may go. If the focus goes with them and the page puts it
 * nowhere, it goes back to the opener of its dialog, or on to the same control in the nearest row.
 */
export function keepFocus(span: Span): void {
  const trail = focusTrail(span.first.getRootNode());
  if (!trail.some((element) => liesIn(span, element))) return;

  const [focused, ...earlier] = trail;
  const fallbacks = trail.map(fallbackFor).reverse();
  const owner = new Owner(undefined);
  const restore = (retries: number): void => {
    const dialog = closest(focused, 'dialog');
    if (retries > 0 && dialog?.matches(':modal'))
      delay(RETRY_MS, () => restore(retries - 1), owner);
    else if (isFocusLost() && trail.some(isGone) && !earlier.some(takesFocus))
      fallbacks.some((fallback) => fallback());
  };
  // In a later task, as the rest of the key press that removed a row would act on the next one.
  delayInFlight(0, () => restore(MOST_RETRIES), owner);
}

function liesIn(span: Span, element: Element): boolean {
  const { parentNode } = span.first;
  return (
    !!parentNode &&
    contains(parentNode, element) &&
    nodesOf(span).some((node) => contains(node, element))
  );
}

function noteOpener(event: FocusEvent): void {
  const [target] = event.composedPath() as Node[];
  const dialog = isElement(target) ? closest(target, DIALOG) : null;
  const opener = event.relatedTarget as HTMLElement | null;
  // The focus also comes from outside when it returns from a dialog that this one has opened.
  if (dialog && opener && !focusTrailFrom(opener).some((element) => contains(dialog, element))) {
    openers.set(dialog, new WeakRef(opener));
  }
}

function focusTrail(root: Node): HTMLElement[] {
  const focused = (root as Partial<Document>).activeElement as HTMLElement | null | undefined;
  return focused && focused !== document.body ? focusTrailFrom(focused) : [];
}

/** An element, the opener of its dialog, the opener of that one's dialog, and so on. */
function focusTrailFrom(start: HTMLElement): HTMLElement[] {
  const trail = new Set([start]);
  for (const element of trail) {
    const dialog = closest(element, DIALOG);
    const opener = dialog && openers.get(dialog)?.deref();
    if (opener) trail.add(opener);
  }
  return [...trail];
}

/** Gives what focuses something near an element's row, and says whether it has. */
function fallbackFor(element: HTMLElement): () => boolean {
  const row = rowAround(element);
  if (!row) return () => false;
  const place = focusablesIn(row).indexOf(element);
  const siblings = nodesOf(row.parent);
  const index = siblings.indexOf(row.first);
  const around: HTMLElement[] = [];
  for (let node = parentOf(row.first); node && node !== document.body; node = parentOf(node)) {
    if (isElement(node)) around.push(node as HTMLElement);
  }

  const focusRowOf = (node: Node): boolean => {
    const other = isElement(node) && !isGone(node) && rowAround(node);
    const controls = other ? focusablesIn(other) : [];
    return [controls[place], ...controls].some(takesFocus);
  };
  return () => {
    const nearestFirst = [...siblings.slice(index), ...siblings.slice(0, index).reverse()];
    return (
      [...nearestFirst, ...nodesOf(row.parent)].some(focusRowOf) || around.some(takesFocusForNow)
    );
  };
}

function rowAround(node: Node): Row | undefined {
  let owner = blockAround(node);
  while (owner && !('key' in owner && 'first' in owner)) owner = owner.parent;
  return owner as Row | undefined;
}

function focusablesIn(span: Span): HTMLElement[] {
  return nodesOf(span).flatMap((node) => elementsIn(node, FOCUSABLE)) as HTMLElement[];
}

function isGone(element: Element): boolean {
  return !element.isConnected || closest(element, '[inert]') !== null;
}

function isFocusLost(): boolean {
  const focused = document.activeElement;
  // The browser takes the focus out of a dialog that has closed only at its next frame.
  return !focused || focused === document.body || closest(focused, 'dialog:not([open])') !== null;
}

function takesFocus(element: HTMLElement | undefined): boolean {
  element?.focus({ preventScroll: true });
  return !isFocusLost();
}

function takesFocusForNow(element: HTMLElement): boolean {
  if (element.hasAttribute('tabindex')) return takesFocus(element);
  const undo = (): void => element.removeAttribute('tabindex');
  element.tabIndex = -1;
  const hasFocus = takesFocus(element);
  if (hasFocus) element.addEventListener('blur', undo, { once: true });
  else undo();
  return hasFocus;
}
