import { parseWait } from '../events/wait.js';
import { splitPieces } from '../expression/entries.js';
import { findScope } from '../expression/scope.js';
import type { Accessor } from '../fields/accessor.js';
import { listenToWrites } from '../fields/bound-writes.js';
import { connectField } from '../fields/connect-field.js';
import { isCustom } from '../fields/custom-elements.js';
import type { FieldOptions } from '../fields/field-binding.js';
import { modelPart } from '../fields/field-kind.js';
import { isEditable, isField } from '../fields/values.js';
import { compile, compileAssignment, compilePlace } from '../lifecycle/expressions/evaluate.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';
import { Owner } from '../signals/owner.js';

interface Model {
  stateAt(binding: Binding): Accessor;
  options: FieldOptions;
}

/**
 * `at-model`: keeps a field and the state equal, both ways.
 *
 * @example
 * <input at-model="form.email; trim">
 */
export function install(): void {
  listenToWrites();
  directive('model', { order: 'input', parse, connect });
}

function connect(binding: Binding<Model>): void {
  const { element, parsed } = binding;
  const state = parsed.stateAt(binding);
  if (opensAndCloses(element)) modelPart('model-open')(binding, element as HTMLElement, state);
  else if (isField(element)) connectField(binding, element, state, parsed.options);
  else {
    refuse(
      'This is not a field. Put at-model on an input, a select, a textarea, a contenteditable, a dialog, a details or a popover.',
    );
  }
}

/** A popover that is a field too is bound by its value. */
function opensAndCloses(element: Element): boolean {
  const hasValue = isCustom(element) ? 'value' in element || isEditable(element) : isField(element);
  const canOpen = /^(dialog|details)$/.test(element.localName) || element.hasAttribute('popover');
  return canOpen && !hasValue;
}

function parse(value: string): Model {
  const [target = '', ...rest] = splitPieces(value);
  const options = parseOptions(rest.flatMap((piece) => piece.split(/\s+/)));
  const read = compile(target);
  const assign = compileAssignment(target);
  const placeAt = compilePlace(target);
  const stateAt = (binding: Binding): Accessor => ({
    read: () => read(binding.scope, binding),
    write: (entered) => assign(binding, entered),
    pin() {
      const place = placeAt(binding);
      const scope = findScope(binding.scope, target);
      // The item of a row that has gone has no place: its index is now that of another.
      const isGone = (): boolean => scope instanceof Owner && scope.ended;
      return { read: place.read, write: (entered) => isGone() || place.write(entered) };
    },
  });
  return { stateAt, options };
}

function parseOptions(words: string[]): FieldOptions {
  const options: FieldOptions = {};
  for (const word of words) {
    if (word === 'lazy' || word === 'trim' || word === 'number') options[word] = true;
    else {
      options.debounce =
        parseWait(word, 'debounce') ??
        refuse(`"${word}" is not an option. Use lazy, trim, number or debounce-300.`);
    }
  }
  return options;
}
