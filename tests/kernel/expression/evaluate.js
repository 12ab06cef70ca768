import { createCompiler } from '../../../src/kernel/expression/compile.js';
import { parse } from '../../../src/kernel/expression/parse.js';
import { Local } from '../../../src/kernel/expression/scope.js';

const compiler = createCompiler({
  builtin(name) {
    throw new ReferenceError(`${name} is not defined`);
  },
  isForbidden: () => false,
  guardedKeys: /(?!)/,
  resume() {},
  write: (object, key, value) => (object[key] = value),
});

/** Evaluates text with these names, and gives the result with the names' values afterwards. */
export function evaluate(text, names = {}) {
  const locals = {};
  let scope;
  for (const [name, value] of Object.entries(names))
    scope = locals[name] = new Local(scope, name, value);
  const result = compiler.compile(parse(text))(scope);
  return [result, Object.values(locals).map(({ value }) => value)];
}
