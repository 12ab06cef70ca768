import { writeFieldText } from '../../kernel/dom/caret.js';
import { cast, meansSame, textFor } from './casts.js';
import type { Field, FieldKind, Reading } from './field.js';

/** A field whose `value` is text: a textarea, and every input that is not a choice or a file. */
export const TEXT: FieldKind = {
  read: (field, _state, reading) => readText(field, field.value, reading),
  write(field, state, reading) {
    if (meansSame(readText(field, field.value, reading), state)) return;
    writeFieldText(field, textFor(field, state));
  },
};

/** The text of a field as a value. With no sample to go by, a number field gives a number. */
export function readText({ type }: Field, text: string, { sample, trim }: Reading): unknown {
  const usual = type === 'number' || type === 'range' ? 0 : '';
  return cast(trim ? text.trim() : text, sample ?? usual, type);
}
