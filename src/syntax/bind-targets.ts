import type { ExpressionTarget } from '../lifecycle/expressions/outputs.js';

/**
 * What parts add to the targets of `at-bind` that need more than a plain write.
 *
 * @example
 * bindTargets.set('style', { writer: styleWriter });
 */
export const bindTargets = new Map<string, Partial<ExpressionTarget>>();
