import { keptState } from '../../lifecycle/names/kept-state.js';
import { hooks } from '../hooks.js';
import { keep, saveStateBelow } from '../saved-state.js';

/**
 * Has rows and branches keep their state when a morph rewrites them.
 *
 * @example
 * install();
 */
export function install(): void {
  keptState.keep = keep;
  hooks.saveState = saveStateBelow;
}
