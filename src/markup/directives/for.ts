import { Local } from '../../kernel/expression/scope.js';
import { compile, type Expression } from '../../kernel/lifecycle/expressions/evaluate.js';
import { expectSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { Rows, type RowsOptions } from '../../page/lists/rows.js';

const LOOP =
  /^\s*\(?\s*([\p{ID_Continue}$]+)(?:\s*,\s*([\p{ID_Continue}$]+))?(?:\s*\)\s*|\s+)(?:in|of)\b(.*)/su;

export function parseLoop(value: string): { names: string[]; list: Expression } {
  const [, item, index, list] = LOOP.exec(value) ?? [];
  if (!item) throw new SyntaxError('Write it like "todo in todos" or "(todo, i) in todos".');
  return { names: [item, index], list: compile(list) };
}

/** `at-for`, with `at-key="todo.id"`: one row for each item. */
export function install(): void {
  expectSnapshots();
  directive('for', {
    order: 'content',
    claims: 'children',
    parse: parseLoop,
    connect(binding) {
      // First, so that a mistake in the value does not leave the pattern to be bound as it is.
      const rows = new Rows(binding);
      const { names, list } = binding.parsed;
      let key: string | undefined;
      rows.start({
        names,
        read() {
          // `at-key` may have been changed in place since the last time.
          const text = keyTextOf(binding.element) ?? keyTextOf(rows.pattern.firstElement);
          if (text !== key) rows.rekey(text ? keyReader(binding, names, compile(text)) : undefined);
          key = text;
          return list(binding.scope, binding);
        },
      });
    },
  });
}

function keyTextOf(element: Element | null): string | undefined {
  return element?.getAttribute(directiveAttribute('key')) ?? undefined;
}

/** One pair of scopes serves all items, since reading a key keeps neither. */
function keyReader(binding: Binding, names: string[], key: Expression): RowsOptions['keyOf'] {
  const labelScope = new Local(undefined, names[1], undefined);
  const itemScope = new Local(labelScope, names[0], undefined);
  return (item, label) => {
    labelScope.outer = binding.scope;
    labelScope.value = label;
    itemScope.value = item;
    return key(itemScope, binding);
  };
}
