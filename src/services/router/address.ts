import { ADDRESS_EVENTS } from '../../interop/history.js';
import { Cell } from '../../kernel/signals/cell.js';
import type { Owner } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';

const address = /* @__PURE__ */ new Cell('');

const visits = /* @__PURE__ */ new Cell(0);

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
  for (const type of ['popstate', 'hashchange', ...ADDRESS_EVENTS]) {
    window.addEventListener(type, readAddress, true);
  }
}

/** Notes that a link or Back has taken the place of a load. */
export function noteVisit(): void {
  visits.write(visits.value + 1);
}

/** Calls back at each such visit, until `owner` ends. */
export function onVisit(callback: () => void, owner: Owner): void {
  const before = visits.value;
  react(() => visits.read() > before && callback(), owner);
}
