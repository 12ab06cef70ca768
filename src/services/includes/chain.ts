import { refuse } from '../../kernel/queue/report.js';

/** How deep includes may nest. */
const MOST_LEVELS = 16;

/**
 * Refuses an include that lies within itself, or too deep. `around` are the pages and parts of
 * the includes that it lies in, the outermost first.
 */
export function checkChain(around: string[], source: string): void {
  const isLoop = around.includes(source);
  if (!isLoop && around.length < MOST_LEVELS) return;
  const fault = isLoop ? 'Includes form a loop' : `Includes nest more than ${MOST_LEVELS} deep`;
  refuse(`${fault}: ${[...around, source].join(' → ')}. Take one out.`);
}
