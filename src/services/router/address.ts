import { Cell } from '../../kernel/signals/cell.js';

/** The events after which htmx 2, htmx 4 or Turbo may have changed the address. */
const LIBRARY_EVENTS = [
  'htmx:pushedIntoHistory',
  'htmx:replacedInHistory',
  'htmx:after:history:update',
  'turbo:before-render',
  'turbo:frame-load',
  'turbo:load',
];

const address = /* @__PURE__ */ new Cell('');

/** The page's URL. An effect that calls this runs again when the URL changes. */
export function currentURL(): URL {
  if (address.value === '') followAddress();
  address.read();
  return new URL(location.href);
}

/**
 * Wakes the readers of `currentURL`, if the URL has changed. Call it after a write to the history.
 */
export function readAddress(): void {
  if (address.value !== '') address.write(location.href);
}

/** Only the Navigation API tells of a script's `pushState`. Without it, libraries' events do. */
function followAddress(): void {
  address.write(location.href);
  const { navigation } = window as { navigation?: EventTarget };
  navigation?.addEventListener('currententrychange', readAddress);
  for (const type of ['popstate', 'hashchange', ...LIBRARY_EVENTS]) {
    window.addEventListener(type, readAddress, true);
  }
}
