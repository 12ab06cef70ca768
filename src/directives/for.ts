import { cached } from '../expression/cached.js';
import { Local } from '../expression/scope.js';
import { compile, type Expression } from '../lifecycle/expressions/evaluate.js';
import { directiveAttribute } from '../lifecycle/registry/behaviours.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import type { Directive } from '../lifecycle/registry/directive.js';
import { Rows, type RowsOptions } from '../lists/rows.js';

const LOOP =
  /^\s*\(?\s*([\p{ID_Continue}$]+)(?:\s*,\s*([\p{ID_Continue}$]+))?(?:\s*\)\s*|\s+)(?:in|of)\b(.*)/su;

const parse = /* @__PURE__ */ cached((value): { names: string[]; list: Expression } => {
  const [, item, index, list] = LOOP.exec(value) ?? [];
  if (!item) throw new SyntaxError('Write it like "todo in todos" or "(todo, i) in todos".');
  return { names: [item, index], list: compile(list) };
});

/** `at-for="todo in todos"`, with `at-key="todo.id"`: one row for each item. */
export const forRows: Directive = {
  name: 'for',
  order: 'content',
  claims: 'children',
  parse,
  connect(binding) {
    // First, so that a mistake in the value does not leave the pattern to be bound as it is.
    const rows = new Rows(binding);
    const { names, list } = parse(binding.value);
    const attr = directiveAttribute('key');
    const key =
      binding.element.getAttribute(attr) ?? rows.source.pattern.firstElement?.getAttribute(attr);
    rows.start({
      names,
      read: () => list(binding.scope, binding),
      keyOf: key ? keyReader(binding, names, compile(key)) : undefined,
    });
  },
};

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
