import { report } from '../kernel/queue/report.js';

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
