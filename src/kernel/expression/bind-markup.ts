import { markupWriter } from '../dom/writers.js';
import { bindTargets } from './bind-targets.js';

/** `innerHTML`, `outerHTML` and `srcdoc` as targets of `at-bind`. */
export function install(): void {
  // `at-bind` looks all three up by this name, in whatever case they are written.
  bindTargets.set('innerHTML', { writer: markupWriter });
}
