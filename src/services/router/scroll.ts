// Scrolls as a browser does when it loads a page. The browser cannot do it for a page that an
// include brings, as it has given up by the time that the content is there.
import { listen } from '../../kernel/dom/listen.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';
import { jumpToAnchor } from './anchors.js';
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

/**
 * Scrolls a page that has just come: to where the visitor left it, else to its anchor or its top.
 * The first page of a visit stays where it is, unless it has such a position or an anchor.
 */
export function scrollToStart(isFirstPage: boolean): void {
  const isRevisit = revisitedEntry === entryId();
  revisitedEntry = undefined;
  retries?.end();
  // Turbo asks for manual restoration for its own entries, and a page's author for all.
  if (isRevisit && history.scrollRestoration === 'manual' && !('Turbo' in window)) return;
  const position = isRevisit ? getPosition(entryId()) : undefined;
  if (position) {
    jumpToAnchor();
    keepTrying(() => scrollToPosition(position));
    return;
  }
  if (!isRevisit && !isFirstPage) scrollToTop();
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
