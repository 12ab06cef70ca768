// Scrolls as a browser does when it loads a page. The browser cannot do it for a page that an
// include brings, as it has given up by the time that the content is there.
import { hasLibraryAskedForManualScroll } from '../../interop/history.js';
import { listen } from '../../kernel/dom/listen.js';
import { Try_ } from '../../kernel/queue/try.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';
import { entryId } from './entries.js';
import { getPosition, type Position, setPosition, storePositions } from './positions.js';

/** A page may still grow, by its own includes and images, so a scroll is tried for three seconds. */
const RETRY_MS = 50;
const MOST_RETRIES = 60;

/** The entry that was last reached by Back, Forward or a reload. */
let revisitedEntry: string | undefined;
let isEntryShown = (): boolean => false;
/** Lives while a scroll waits for the page to grow. */
let retries: Owner | undefined;

/**
 * Starts to note the scroll position of each entry, while `isShown` says that its page is there.
 */
export function trackPositions(isShown: () => boolean): void {
  isEntryShown = isShown;
  const [load] = performance.getEntriesByType?.('navigation') ?? [];
  const { type } = (load ?? {}) as Partial<PerformanceNavigationTiming>;
  if (type === 'reload' || type === 'back_forward') revisitedEntry = entryId();
  addEventListener('scroll', rememberPosition);
  addEventListener('pagehide', () => {
    rememberPosition();
    storePositions();
  });
}

/** Notes where the present entry is scrolled to. */
export function rememberPosition(): void {
  const isWaiting = retries && !retries.ended;
  if (isEntryShown() && !isWaiting) setPosition(entryId(), { left: scrollX, top: scrollY });
}

/** Notes that Back or Forward has led to the present entry. */
export function noteRevisit(): void {
  retries?.end();
  revisitedEntry = entryId();
}

/** Whether the page that is coming is one that the visitor has come back to. */
export function isRevisit(): boolean {
  return revisitedEntry === entryId();
}

/**
 * Scrolls a page that has just come: to where the visitor left it, else to its anchor or its top.
 * The first page of a visit stays where it is, unless it has such a position or an anchor.
 */
export function scrollToStart(isFirstPage: boolean): void {
  const isBack = isRevisit();
  revisitedEntry = undefined;
  retries?.end();
  const isLeftToAuthor =
    history.scrollRestoration === 'manual' && !hasLibraryAskedForManualScroll();
  if (isBack && isLeftToAuthor) return;
  const position = isBack ? getPosition(entryId()) : undefined;
  if (position) {
    jumpToAnchor();
    keepTrying(() => scrollToPosition(position));
    return;
  }
  if (!isBack && !isFirstPage) scrollToTop();
  if (location.hash) keepTrying(jumpToAnchor);
}

/** Scrolls to the top at once, even where the page's CSS asks for smooth scrolling. */
export function scrollToTop(): void {
  scrollToPosition({ left: 0, top: 0 });
}

/** Says whether the page was large enough. */
function scrollToPosition({ left, top }: Position): boolean {
  scrollTo({ left, top, behavior: 'instant' });
  return Math.abs(scrollX - left) < 1 && Math.abs(scrollY - top) < 1;
}

/** Repeats a scroll until it succeeds, or the visitor takes over. */
function keepTrying(scroll: () => boolean): void {
  const owner = new Owner(undefined);
  retries = owner;
  for (const type of ['wheel', 'pointerdown', 'keydown']) {
    listen(owner, window, type, () => owner.end(), { capture: true, passive: true });
  }
  const retry = (remaining: number): void => {
    if (remaining === 0 || scroll()) owner.end();
    else delay(RETRY_MS, () => retry(remaining - 1), owner);
  };
  retry(MOST_RETRIES);
}

/** The element that the hash names, by the HTML standard's steps for the "indicated part". */
export function findAnchor(): HTMLElement | undefined {
  const fragment = location.hash.slice(1);
  if (fragment === '') return undefined;
  const [decoded = fragment] = Try_.sync(() => decodeURIComponent(fragment));
  return findNamed(fragment) ?? findNamed(decoded);
}

/**
 * Has the browser go to the hash, and says whether that names an element. Only the browser's own
 * jump sets `:target`, and opens a `<details>` around it.
 */
export function jumpToAnchor(): boolean {
  const isFound = findAnchor() !== undefined;
  if (!isFound && location.hash.toLowerCase() !== '#top') return false;
  const { state } = history;
  location.replace(location.href);
  // The jump may have cleared the entry's state.
  if (state) history.replaceState(state, '');
  return true;
}

function findNamed(name: string): HTMLElement | undefined {
  const isAnchor = (element: Element): boolean => element.localName === 'a';
  return document.getElementById(name) ?? [...document.getElementsByName(name)].find(isAnchor);
}
