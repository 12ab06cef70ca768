import { missingPart } from '../queue/missing-part.js';
import type { Owner } from '../signals/owner.js';
import type { Accessor } from './accessor.js';

/**
 * Any kind of field, seen through the members that the kinds have between them.
 *
 * @example
 * const { value, checked, options } = element as Field;
 */
export type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/**
 * How a field's text becomes a value.
 *
 * @example
 * const asNumber: Reading = { sample: 0, trim: true };
 */
export interface Reading {
  /** A value of the wanted type. For a list, an item of it. */
  sample?: unknown;
  trim?: boolean;
}

/**
 * How one kind of field is read and written.
 *
 * @example
 * kind.write(field, state, reading);
 */
export interface FieldKind {
  /** What the field says, in the type of the state. */
  read(field: Field, state: unknown, reading: Reading): unknown;
  /** Shows the state. Text that means the same already stays, and so does the caret. */
  write(field: Field, state: unknown, reading: Reading): void;
}

/** What `at-model` can do only if the script has the part of that name. */
interface ModelParts {
  'model-contenteditable'?: FieldKind;
  'model-file'?: FieldKind;
  'model-date'?: {
    parse(text: string, type: string, sample: Date): Date | null;
    format(date: Date, field: Field): string;
  };
  'model-open'?: (owner: Owner, element: HTMLElement, state: Accessor) => void;
}

/**
 * Where the parts that extend `at-model` put themselves.
 *
 * @example
 * modelParts['model-file'] = { read, write };
 */
export const modelParts: ModelParts = {};

/**
 * One of those parts. If the script lacks it, it throws.
 *
 * @example
 * modelPart('model-file').read(input, state, reading);
 */
export function modelPart<Name extends keyof ModelParts>(
  name: Name,
): NonNullable<ModelParts[Name]> {
  const part = modelParts[name];
  if (!part) throw missingPart(name);
  return part;
}
