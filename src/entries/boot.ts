import { type Install, type StartOptions, startWith } from '../lifecycle/registry/start.js';
import { fire } from '../queue/fire.js';
import { report } from '../queue/report.js';

/**
 * Starts a classic script that has these parts, and makes `members` the global `Attune`. A second
 * script, as in a swapped body, leaves all to the first.
 *
 * @example
 * boot([installState, installText], { provide });
 */
export function boot(parts: Install[], members: object): void {
  const page = window as { Attune?: { start?: unknown } };
  // An element with that id is `window.Attune` too.
  if (page.Attune?.start) {
    if ('App' in members && !('App' in page.Attune)) {
      report(
        new Error('The core script has started already, so the full one is unused. Load only one.'),
      );
    }
    return;
  }
  const prefix = document.currentScript?.getAttribute('data-prefix') ?? undefined;
  const start = (options?: StartOptions): void => startWith(parts, options);
  page.Attune = { ...members, start };
  fire(document, 'attune:init');
  start({ prefix });
}
