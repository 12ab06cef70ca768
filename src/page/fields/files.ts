import { isSameList } from '../../kernel/dom/edited-early.js';
import { itemsOf } from './casts.js';
import type { Field, FieldKind } from './field.js';

/** A file input. The form submits the files that are in the state. */
export const FILES: FieldKind = { read: filesOf, write: writeFiles };

function filesOf(field: Field): File[] {
  return [...(field.files ?? [])];
}

function writeFiles(field: Field, state: unknown): void {
  const items = state instanceof FileList ? [...state] : itemsOf(state).filter(Boolean);
  const files = items.filter((item) => item instanceof File);
  if (items.length === 0) field.value = '';
  // A state with no file in it, such as a list of their names, says nothing of the field.
  if (files.length === 0 || isSameList(files, filesOf(field))) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  field.files = transfer.files;
}
