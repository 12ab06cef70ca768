// How htmx 2, htmx 4 and Turbo use the browser's history, which the router shares with them.

/** The events after which one of them may have changed the address. */
export const ADDRESS_EVENTS = [
  'htmx:pushedIntoHistory',
  'htmx:replacedInHistory',
  'htmx:after:history:update',
  'turbo:before-render',
  'turbo:frame-load',
  'turbo:load',
];

/** The events after which one of them may be showing the page of another address. */
export const PAGE_EVENTS = ['htmx:afterSwap', 'htmx:after:swap', 'turbo:load'];

/** The event before Turbo leaves an entry. Unlike htmx, it does not mark the one that it leaves. */
export const LEAVE_EVENT = 'turbo:before-visit';

/** What the state of one of their entries has. */
export interface LibraryState {
  htmx?: unknown;
  turbo?: unknown;
}

/** Whether a library is here that shows other pages with no load. */
export function hasPageLibrary(): boolean {
  return 'htmx' in window || 'Turbo' in window;
}

/** Whether a library restores the entry that has this state. */
export function isLibraryState(state: LibraryState | null): boolean {
  return Boolean(state?.htmx || state?.turbo);
}

/** Whether the library that made this state restores only the entries that have it. */
export function mustBeHandedBack(state: LibraryState | undefined): boolean {
  return Boolean(state?.turbo);
}

/** Turbo asks for manual scroll restoration, and means that for its own entries only. */
export function hasLibraryAskedForManualScroll(): boolean {
  return 'Turbo' in window;
}
