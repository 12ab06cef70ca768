import type { StartOptions } from '../lifecycle/registry/start.js';
import { fire } from '../queue/fire.js';
import { report } from '../queue/report.js';

/** Starts a classic script. A second one, as in a swapped body, leaves all to the first. */
export function boot(api: { start(options: StartOptions): void }): void {
  const page = window as { Attune?: { start?: unknown } };
  // An element with that id is `window.Attune` too.
  if (page.Attune?.start) {
    if ('App' in api && !('App' in page.Attune))
      report(
        new Error('The core script has started already, so the full one is unused. Load only one.'),
      );
    return;
  }
  const prefix = document.currentScript?.getAttribute('data-prefix') ?? undefined;
  page.Attune = api;
  fire(document, 'attune:init');
  api.start({ prefix });
}
