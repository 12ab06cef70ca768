import { type StartOptions, startWith } from '../kernel/lifecycle/registry/start.js';
import { INSTALLERS } from './installers.js';

/**
 * Turns the `at-*` directives on. The classic scripts do it by themselves, and so does `new App()`.
 *
 * @example
 * import { start } from 'attune';
 * start();
 */
export function start(options?: StartOptions): void {
  startWith(INSTALLERS, options);
}
