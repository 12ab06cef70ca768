import { splitPieces } from '../../kernel/expression/entries.js';
import {
  compile,
  compileAssignment,
  type Expression,
} from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import type { Accessor } from '../../page/fields/accessor.js';
import { listenToWrites } from '../../page/fields/bound-writes.js';
import { connectField } from '../../page/fields/connect-field.js';
import { isCustom } from '../../page/fields/custom-elements.js';
import { type FieldOptions, modelPart } from '../../page/fields/field-kind.js';
import { isEditable, isField } from '../../page/fields/values.js';

const OPTION = /^(lazy|trim|number|debounce(-\d+(ms)?)?)$/;

interface Model {
  target: string;
  read: Expression;
  assign(binding: Binding, value: unknown): void;
  options: FieldOptions;
  /** The options that make an edit wait. */
  waits: string[];
}

/** `at-model`: keeps a field and the state equal, both ways. */
export function install(): void {
  listenToWrites();
  directive('model', { order: 'input', parse, connect });
}

function connect(binding: Binding<Model>): void {
  const { element } = binding;
  const { target, read, assign, options, waits } = binding.parsed;
  const state: Accessor = {
    read: () => read(binding.scope, binding),
    write: (value) => assign(binding, value),
  };
  if (opensAndCloses(element)) {
    modelPart('model-open')(binding, element as HTMLElement, state);
    return;
  }
  if (!isField(element)) {
    refuse(
      'This is not a field. Put at-model on an input, a select, a textarea, a contenteditable, a dialog, a details or a popover.',
    );
  }
  const field = connectField(binding, element, state, options);
  if (waits.length > 0) modelPart('model-lazy')(binding, field, target, waits);
}

/** A popover that is a field too is bound by its value. */
function opensAndCloses(element: Element): boolean {
  const hasValue = isCustom(element) ? 'value' in element || isEditable(element) : isField(element);
  const canOpen = /^(dialog|details)$/.test(element.localName) || element.hasAttribute('popover');
  return canOpen && !hasValue;
}

function parse(value: string): Model {
  const [target = '', ...rest] = splitPieces(value);
  const words = rest.flatMap((piece) => piece.split(/\s+/));
  const unknown = words.find((word) => !OPTION.test(word));
  if (unknown) refuse(`"${unknown}" is not an option. Use lazy, trim, number or debounce-300.`);
  return {
    target,
    read: compile(target),
    assign: compileAssignment(target),
    options: { trim: words.includes('trim'), number: words.includes('number') },
    waits: words.filter((word) => word !== 'trim' && word !== 'number'),
  };
}
