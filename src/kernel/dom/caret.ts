/** Sets the text of a field. A caret in the middle stays by the same character. */
export function writeFieldText(field: HTMLInputElement, text: string): void {
  const { value, selectionStart, selectionEnd } = field;
  if (value === text) return;
  field.value = text;
  const hasCaret = typeof selectionStart === 'number' && selectionStart === selectionEnd;
  if (!hasCaret || selectionStart === value.length || !field.matches(':focus')) return;
  const caret = movedCaret(value, selectionStart, field.value);
  field.setSelectionRange(caret, caret);
}

/** Where a caret belongs after a handler has changed the text's case, filtered it or spaced it. */
export function movedCaret(oldText: string, caret: number, newText: string): number {
  const before = oldText.slice(0, caret).toLowerCase();
  const after = oldText.slice(caret).toLowerCase();
  const text = newText.toLowerCase();
  if (text.startsWith(before)) return caret;
  if (text.endsWith(after)) return newText.length - after.length;
  const letters = /[\p{L}\p{N}]/gu;
  const count = before.match(letters)?.length ?? 0;
  const last = [...newText.matchAll(letters)].slice(0, count).at(-1);
  return last ? last.index + last[0].length : 0;
}
