import { parseLabelled } from '../../kernel/expression/entries.js';
import { compileHeld, type Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import { provideAt } from '../../kernel/lifecycle/names/provide.js';
import { namesAt } from '../../kernel/lifecycle/names/scopes.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { Memo } from '../../kernel/signals/memo.js';
import { awaitedBy } from '../../kernel/signals/not-yet.js';
import { running } from '../../kernel/signals/owner.js';
import { unwrap } from '../../kernel/signals/readable.js';
import { Signal } from '../../kernel/signals/signal.js';
import { awaitFiles } from '../../page/regions/adoption/drawn-variables.js';

const parse = (value: string): [string, Expression][] =>
  parseLabelled(value, 'total: price * count').map(({ label, expression }) => [
    label,
    compileHeld(expression),
  ]);

/** `at-derived`: read-only names, sync or async. */
export function install(): void {
  directive('derived', {
    order: 'derived',
    parse,
    connect(binding) {
      const names = namesAt(binding.element, binding.isFresh);
      const { failing } = names;
      names.failing ??= binding;
      const signals = binding.parsed.map(([name, expression]) => [
        name,
        derive(binding, expression),
      ]);
      provideAt(binding, Object.fromEntries(signals));
      names.failing = failing;
      if (HAS_DRAWN && !IS_DRAWING) awaitFiles(binding);
    },
  });
}

function derive(binding: Binding, expression: Expression): Signal<unknown> {
  const read = (): unknown => {
    try {
      return expression(binding.scope, binding);
    } catch (error) {
      // Reported here, where it can be fixed, and not by each element that reads the name.
      if (!awaitedBy(running.owner)) binding.fail(error);
      throw error;
    }
  };
  return new DerivedName(new Memo(binding, read));
}

/** Where the expression gives a signal, such as a record of a Model, the name has its state too. */
class DerivedName extends Signal<unknown> {
  override get value(): unknown {
    return unwrap(super.value);
  }

  override get pending(): boolean {
    return super.pending || !!this.#given()?.pending;
  }

  override get error(): unknown {
    return super.error ?? this.#given()?.error;
  }

  #given(): Signal<unknown> | undefined {
    const { value } = this.node;
    return value instanceof Signal ? value : undefined;
  }
}
