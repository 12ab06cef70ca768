import { type Install, type StartOptions, startWith } from '../kernel/lifecycle/registry/start.js';
import { fire } from '../kernel/queue/fire.js';
import { report } from '../kernel/queue/report.js';

/**
 * Starts a classic script that has these parts, and makes `members` the global `Attune`. A second
 * script, as in a swapped body, leaves all to the first, and gets `false`.
 */
export function boot(parts: Install[], members: object): boolean {
  const page = window as { Attune?: { start?: unknown } };
  // An element with that id is `window.Attune` too.
  if (page.Attune?.start) return false;
  const prefix = document.currentScript?.getAttribute('data-prefix') ?? undefined;
  const start = (options?: StartOptions): void => startWith(parts, options);
  page.Attune = { ...members, start };
  fire(document, 'attune:init');
  start({ prefix });
  return true;
}

/**
 * Says so if the script that has started lacks what the full one, which comes second, would bring.
 */
export function reportUnusedScript(): void {
  const { Attune = {} } = window as { Attune?: object };
  if ('App' in Attune) return;
  report(
    new Error('The core script has started already, so the full one is unused. Load only one.'),
  );
}
