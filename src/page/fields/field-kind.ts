import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { missingPart } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';
import type { Accessor } from './accessor.js';

/** Any kind of field, seen through the members that the kinds have between them. */
export type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** How a field's text becomes a value. */
export interface Reading {
  /** A value of the wanted type. For a list, an item of it. */
  sample?: unknown;
  trim?: boolean;
}

/** How one kind of field is read and written. */
export interface FieldKind {
  /** What the field says, in the type of the state. */
  read(field: Field, state: unknown, reading: Reading): unknown;
  /** Shows the state. Text that means the same already stays, and so does the caret. */
  write(field: Field, state: unknown, reading: Reading): void;
}

/** How a field's text is taken. */
export interface FieldOptions {
  trim?: boolean;
  number?: boolean;
}

/** Keeps what the visitor enters from the state for a while. */
export interface HeldEdit {
  /** @param original What the state holds at this moment. */
  hold(value: unknown, original: unknown): void;
  /** Hands the edit that waits, if any, to the state. */
  release(): void;
  /** What the field is to show: the edit, unless the state has moved on. */
  inPlaceOf(state: unknown): unknown;
}

/** A field that is kept equal to a piece of state, as the parts see it. */
export interface BoundField {
  heldEdit?: HeldEdit;
  start(): unknown;
  /** Gives the state what the visitor has entered. */
  commit(value: unknown): void;
  /** Commits an edit that waits. If the state turns it down, the field shows the state again. */
  finish(): void;
}

type BindingClass = new (
  owner: Owner,
  field: Field,
  state: Accessor,
  options: FieldOptions,
) => BoundField;

/** What `at-model` can do only if the script has the part of that name. */
interface ModelParts {
  'model-contenteditable'?: FieldKind;
  'model-file'?: FieldKind;
  'model-choices'?: { BindingClass: BindingClass; groupOf(field: Element): Element[] };
  'model-custom'?: BindingClass;
  'model-lazy'?: (binding: Binding, field: BoundField, target: string, waits: string[]) => void;
  'model-date'?: {
    parse(text: string, type: string, sample: Date): Date | null;
    format(date: Date, field: Field): string;
  };
  'model-open'?: (owner: Owner, element: HTMLElement, state: Accessor) => void;
}

/** Where the parts that extend `at-model` put themselves. */
export const modelParts: ModelParts = {};

/** One of those parts. If the script lacks it, it throws. */
export function modelPart<Name extends keyof ModelParts>(
  name: Name,
): NonNullable<ModelParts[Name]> {
  const part = modelParts[name];
  if (!part) throw missingPart(name);
  return part;
}
