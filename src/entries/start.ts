import { type StartOptions, startWith } from '../lifecycle/registry/start.js';
import { allDirectives } from './all-directives.js';

/**
 * Turns the `at-*` directives on. The classic scripts do it by themselves, and so does `new App()`.
 *
 * @example
 * import { start } from 'attune';
 * start();
 */
export function start(options?: StartOptions): void {
  startWith(allDirectives(), options);
}
