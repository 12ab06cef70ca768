import { bindTargets } from '../../kernel/expression/bind-targets.js';
import { followClicks } from './checkables.js';
import { followOptions } from './select-options.js';

/**
 * Keeps a select's `value` and a checkbox's `checked`, bound by `at-bind`, when the browser
 * changes them: as options come and go, and after a prevented click.
 */
export function install(): void {
  bindTargets.set('value', { follow: followOptions });
  bindTargets.set('checked', { follow: followClicks });
}
