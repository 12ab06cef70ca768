// What a page adds goes where the built-in directives and `$names` go, once it has been checked.
import { refuse } from '../../queue/report.js';
import { builtin as addBuiltin } from '../expressions/builtin.js';
import type { Binding } from './binding.js';
import {
  directive as addDirective,
  type DirectiveOptions,
  directives,
  reportLaterCopy,
} from './directive.js';
import { attributeName, unregister } from './register.js';

/** Adds a page's directive `at-name`, in place of an earlier one of its own. */
export function directive<Parsed>(
  name: string,
  definition: DirectiveOptions<Parsed> | DirectiveOptions<Parsed>['connect'],
): void {
  const options = typeof definition === 'function' ? { connect: definition } : definition;
  if (typeof options?.connect !== 'function') refuse('Write directive(name, (context) => …).');
  const key = attributeName(name);
  const existing = directives.get(key);
  if (existing && !existing.live) refuse(`"${name}" is a built-in directive. Choose another name.`);
  if (existing) unregister(existing);
  directives.delete(key);
  reportLaterCopy();
  addDirective(key, options);
}

/** Adds a page's name that every expression has. */
export function builtin(name: string, make: (context: Binding) => unknown): void {
  if (typeof make !== 'function') refuse(`Write builtin('${name}', (context) => …).`);
  addBuiltin(name, make);
}
