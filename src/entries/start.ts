import { type StartOptions, startWith } from '../lifecycle/registry/start.js';
import { install as reportMisspellings } from './dev/report-misspellings.js';
import { INSTALLERS } from './installers.js';

/**
 * Turns the `at-*` directives on. The classic scripts do it by themselves, and so does `new App()`.
 *
 * @example
 * import { start } from 'attune';
 * start();
 */
export function start(options?: StartOptions): void {
  startWith(DEV ? [reportMisspellings, ...INSTALLERS] : INSTALLERS, options);
}
