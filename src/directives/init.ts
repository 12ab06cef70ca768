import { cached } from '../expression/cached.js';
import { parse } from '../expression/parse.js';
import { compileAction, compileHeld } from '../lifecycle/expressions/evaluate.js';
import { directive } from '../lifecycle/registry/directive.js';
import { isPromise } from '../queue/jobs.js';
import { awaitFor } from '../signals/run.js';
import { requireRestored } from '../storage/restoring.js';
import { neededNames } from '../syntax/needed-names.js';

const namesIn = /* @__PURE__ */ cached((value) => neededNames(parse(value, true)));

/**
 * `at-init`: runs once, when the element and its children are bound.
 *
 * @example
 * <div at-init="load()"></div>
 */
export function install(): void {
  directive('init', {
    order: 'after-children',
    parse: compileAction,
    connect(binding) {
      // It starts over when a missing name arrives, so it must not have done half its work by then.
      for (const name of namesIn(binding.value)) compileHeld(name)(binding.scope, binding);
      requireRestored(binding.scope, binding.value);
      const result = compileAction(binding.value)(binding);
      if (isPromise(result)) awaitFor(binding, result);
    },
  });
}
