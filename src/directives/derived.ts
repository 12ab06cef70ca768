import { parseLabelled } from '../expression/entries.js';
import { DERIVED } from '../lifecycle/behaviours.js';
import type { Binding } from '../lifecycle/binding.js';
import { provideAt } from '../lifecycle/provide.js';
import { namesAt } from '../lifecycle/scopes.js';
import { Memo } from '../signals/memo.js';
import { Signal } from '../signals/signal.js';
import type { Directive } from './support/directive.js';
import { compile, type Expression } from './support/evaluate.js';

const parse = (value: string): [string, Expression][] =>
  parseLabelled(value, 'total: price * count').map(({ label, expression }) => [
    label,
    compile(expression),
  ]);

/** `at-derived="total: price * count"`: read-only names, sync or async. */
export const derived: Directive = {
  name: 'derived',
  order: DERIVED,
  parse,
  connect(binding) {
    const names = namesAt(binding.element, binding.isFresh);
    const { failing } = names;
    names.failing ??= binding;
    const signals = parse(binding.value).map(([name, expression]) => [
      name,
      derive(binding, expression),
    ]);
    provideAt(binding, Object.fromEntries(signals));
    names.failing = failing;
  },
};

function derive(binding: Binding, expression: Expression): Signal<unknown> {
  const read = (): unknown => {
    try {
      return expression(binding.scope, binding);
    } catch (error) {
      // Reported here, where it can be mended, and not by each element that reads the name.
      binding.fail(error);
      throw error;
    }
  };
  return new Signal(new Memo(binding, read));
}
