import type { ExpressionTarget } from '../lifecycle/expressions/outputs.js';

/** What parts add to the targets of `at-bind` that need more than a plain write. */
export const bindTargets = new Map<string, Partial<ExpressionTarget>>();
