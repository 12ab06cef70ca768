import { movedCaret } from '../../kernel/dom/caret.js';
import { isElement } from '../../kernel/dom/nodes.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { meansSame, textFor } from './casts.js';
import type { Field, FieldKind, Reading } from './field.js';
import { readText } from './text.js';

/** The elements that start a line of their own. */
const BLOCK = /^(div|p|li|h\d|tr|pre|blockquote|d[dt]|section|article)$/;

/** A `contenteditable` element: its content as plain text. */
export const EDITABLE: FieldKind = { read, write };

function read(field: Field, _state: unknown, reading: Reading): unknown {
  return readText(field, linesOf(field, collapsesSpace(field)), reading);
}

function write(field: Field, state: unknown, reading: Reading): void {
  if (!meansSame(read(field, state, reading), state)) {
    const text = textFor(field, state);
    const caret = caretIn(field);
    const moved = caret === undefined ? text.length : movedCaret(field.textContent, caret, text);
    field.textContent = text;
    // An empty last line shows only if something stands on it.
    if (text.endsWith('\n')) field.append(document.createElement('br'));
    if (field.matches(':focus'))
      document.getSelection()?.collapse(field.firstChild ?? field, Math.min(moved, text.length));
  }
  // Content that the author has indented must stay as it looks.
  if (!meansSame(readText(field, linesOf(field, false), reading) ?? '', state ?? '')) return;
  if (field.isConnected) keepWhiteSpace(field);
  else enqueue(() => keepWhiteSpace(field));
}

/** How many characters come before the caret, if that is in the midst of the field's text. */
function caretIn(field: Field): number | undefined {
  const { focusNode, focusOffset = 0 } = document.getSelection() ?? {};
  if (!focusNode || !field.contains(focusNode)) return undefined;
  const range = document.createRange();
  range.setStart(field, 0);
  range.setEnd(focusNode, focusOffset);
  const { length } = range.toString();
  return length < field.textContent.length ? length : undefined;
}

/** Where white space collapses, the browser drops the state's line breaks at the first edit. */
function keepWhiteSpace(field: Field): void {
  if (!collapsesSpace(field)) return;
  field.style.whiteSpace = getComputedStyle(field).whiteSpace === 'nowrap' ? 'pre' : 'pre-wrap';
}

function collapsesSpace(field: Element): boolean {
  return /^(normal|nowrap)$/.test(getComputedStyle(field).whiteSpace);
}

/** The text as the visitor sees it. `innerText` would count an empty line twice. */
function linesOf(field: Element, collapses: boolean): string {
  let text = '';
  const isAtLineStart = (): boolean => text === '' || text.endsWith('\n');
  const breakLine = (): void => {
    text = `${collapses ? text.replace(/ $/, '') : text}\n`;
  };
  const addWords = (words: string): void => {
    const spaced = words.replace(/[ \t\r\n]+/g, ' ');
    text += isAtLineStart() || text.endsWith(' ') ? spaced.replace(/^ /, '') : spaced;
  };
  const visit = (node: Node): void => {
    if (isElement(node)) {
      const isBlock = node === field || BLOCK.test(node.localName);
      if (node.localName === 'br' || (isBlock && !isAtLineStart())) breakLine();
      for (const child of node.childNodes) visit(child);
      if (isBlock && !isAtLineStart()) breakLine();
    } else if (node instanceof Text) {
      if (collapses) addWords(node.data);
      else text += node.data;
    }
  };
  visit(field);
  // The last break ends a line, and starts none.
  return text.slice(0, -1);
}
