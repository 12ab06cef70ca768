import { AFTER_CHILDREN } from '../lifecycle/behaviours.js';
import { isPromise } from '../queue/jobs.js';
import { awaitFor } from '../signals/run.js';
import type { Directive } from './support/directive.js';
import { compileAction } from './support/evaluate.js';

/** `at-init="load()"`: runs once, when the element and its children are bound. */
export const init: Directive = {
  name: 'init',
  order: AFTER_CHILDREN,
  parse: compileAction,
  connect(binding) {
    const result = compileAction(binding.value)(binding);
    if (isPromise(result)) awaitFor(binding, result);
  },
};
