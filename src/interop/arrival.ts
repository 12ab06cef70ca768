// Most pages have neither htmx nor Turbo, and listen for only the few events that would tell.

/** htmx 2 has no global when it is a module, and may have started before Attune or start after. */
const SIGNS = ['htmx:load', 'htmx:afterSwap', 'htmx:after:process', 'turbo:before-cache'];

const waiting = /* @__PURE__ */ new Set<() => void>();
let hasArrived = false;

/**
 * Calls back as soon as htmx or Turbo is on the page. A listener that the callback adds to the
 * document still hears the event that has given the library away.
 */
export function whenLibraryArrives(callback: () => void): void {
  if (!globalThis.document) return;
  if (waiting.size === 0 && !hasArrived) watchForSigns();
  waiting.add(callback);
  if (hasArrived || 'htmx' in window || 'Turbo' in window) arrive();
}

function watchForSigns(): void {
  for (const type of SIGNS) window.addEventListener(type, arrive, true);
  customElements.whenDefined('turbo-frame').then(arrive);
}

function arrive(): void {
  hasArrived = true;
  for (const type of SIGNS) window.removeEventListener(type, arrive, true);
  for (const callback of waiting) {
    waiting.delete(callback);
    callback();
  }
}
