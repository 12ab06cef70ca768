import { parseWait } from '../events/handlers.js';
import { splitPieces } from '../expression/entries.js';
import { bindField, type FieldOptions } from '../fields/two-way.js';
import { isField } from '../fields/values.js';
import { compile, compileAssignment } from '../lifecycle/expressions/evaluate.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';

const parse = (value: string) => {
  const [target = '', ...rest] = splitPieces(value);
  const options: FieldOptions = {};
  for (const word of rest.flatMap((piece) => piece.split(/\s+/))) {
    if (word === 'lazy' || word === 'trim' || word === 'number') options[word] = true;
    else
      options.debounce =
        parseWait(word, 'debounce') ??
        refuse(`"${word}" is not an option. Use lazy, trim, number or debounce-300.`);
  }
  return { read: compile(target), assign: compileAssignment(target), options };
};

/**
 * `at-model`: keeps a field and the state equal, both ways.
 *
 * @example
 * <input at-model="form.email; trim">
 */
export function install(): void {
  directive('model', {
    order: 'input',
    parse,
    connect(binding) {
      const { element } = binding;
      const { read, assign, options } = binding.parsed;
      if (!isField(element)) {
        refuse(
          'This is not a field. Put at-model on an input, a select, a textarea or a contenteditable.',
        );
      }
      bindField(
        binding,
        element,
        { read: () => read(binding.scope, binding), write: (value) => assign(binding, value) },
        options,
      );
    },
  });
}
