import { isNativeField } from '../../kernel/dom/edited-early.js';

/** The state's side of a two-way binding. */
export interface Accessor {
  read(): unknown;
  write(value: unknown): void;
  /** The place that it means right now: `notes[page]` means another once `page` changes. */
  pin?(): Accessor;
}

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

/** Whether an element is a field. A custom element may be one. */
export function isField(element: Element): boolean {
  return isNativeField(element) || isCustom(element) || isEditable(element);
}

/** Whether an element is a custom one, or will be. */
export function isCustom(element: Element): boolean {
  return element.localName.includes('-');
}

/** Whether an element holds text as its content, which the visitor may edit. */
export function isEditable(element: Element): boolean {
  return element.hasAttribute('contenteditable') && !isNativeField(element);
}
