import { targetWriter } from '../dom/writers.js';
import { bindTargets } from './bind-targets.js';

/** `style` as a target of `at-bind`. */
export function install(): void {
  bindTargets.set('style', { writer: targetWriter, resetValue: null });
}
