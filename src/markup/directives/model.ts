import { splitPieces } from '../../kernel/expression/entries.js';
import {
  compile,
  compileAssignment,
  compilePlace,
  type Expression,
} from '../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { missingPart, refuse } from '../../kernel/queue/report.js';
import {
  type Accessor,
  type FieldOptions,
  isCustom,
  isEditable,
  isField,
} from '../../page/fields/field.js';
import { holdEdits } from '../../page/fields/held-edits.js';
import { bindOpen } from '../../page/fields/open.js';
import { bindField } from '../../page/fields/two-way.js';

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
  directive('model', { order: 'input', parse, connect });
}

function connect(binding: Binding<Model>): void {
  const { element } = binding;
  const { target, read, assign, options, waits } = binding.parsed;
  const state: Accessor = {
    read: () => read(binding.scope, binding),
    write: (value) => assign(binding, value),
    pin: () => compilePlace(target)(binding),
  };
  if (opensAndCloses(element)) {
    if (HAS_OPEN_STATE) bindOpen(binding, element as HTMLElement, state);
    else throw missingPart('model-open');
    return;
  }
  if (!isField(element)) {
    refuse(
      'This is not a field. Put at-model on an input, a select, a textarea, a contenteditable, a dialog, a details or a popover.',
    );
  }
  const field = bindField(binding, element, state, options);
  if (waits.length === 0) return;
  if (HAS_HELD_EDITS) holdEdits(binding, field, target, waits);
  else throw missingPart('model-lazy');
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
