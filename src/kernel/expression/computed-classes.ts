import { classWriter } from '../dom/writers.js';
import { bindTargets } from './bind-targets.js';

/** Classes that a value names, as text, a list or an object, in `at-class` and in `at-bind`. */
export function install(): void {
  bindTargets.set('class', { writer: classWriter, resetValue: null });
  bindTargets.set('className', { writer: classWriter });
}
