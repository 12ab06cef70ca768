// The built-in directives, as registered, for tests of how they read their values.
import { INSTALLERS } from '../../src/entries/installers.js';
import { directives } from '../../src/kernel/lifecycle/registry/directive.js';
import { installParts } from '../../src/kernel/lifecycle/registry/start.js';

/** `{ name, parse }` for each built-in directive. */
export function allDirectives() {
  installParts(INSTALLERS);
  return [...directives].map(([name, { parse }]) => ({ name, parse }));
}

/** The same for one. */
export const directiveNamed = (name) => allDirectives().find((found) => found.name === name);
