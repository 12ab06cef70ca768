import { COMMENT } from './scanner.js';

/**
 * One `label: expression` pair of a directive's value. The label is empty where there is none.
 *
 * @example
 * // "active: open; fw-bold: n > 1"
 * [{ label: 'active', expression: 'open' }, { label: 'fw-bold', expression: 'n > 1' }];
 */
export interface Entry {
  readonly label: string;
  readonly expression: string;
}

const CLOSERS: Record<string, string> = {
  '(': ')',
  '[': ']',
  '{': '}',
  "'": "'",
  '"': '"',
  '`': '`',
};
const QUOTE = /['"`]/;
const QUOTED_LABEL = /^(['"])(.*?)\1\s*:/s;
/** After one of these, a colon belongs to the expression. */
const AFTER_LABEL = /[({=?'"`]/;
/** A class may have slashes in the middle of its name, as `before:content-[//]` has. */
const UNFINISHED_LABEL = /^(?!.*:\s)[^({=?'"`]*\S$/s;
const REST_OF_LABEL = /^[^\s;]*[:\]]/;

/**
 * Splits text at each `;` outside quotes and brackets. The pieces are trimmed, and none is empty.
 * With `hasComments`, comments count as white space.
 */
export function splitPieces(text: string, hasComments = false): string[] {
  const pieces = [''];
  const closers: string[] = [];
  for (let index = 0; index < text.length; ) {
    const closer = closers.at(-1) ?? '';
    let passed = text[index];
    if (passed === '\\') {
      passed = text.slice(index, index + 2);
    } else if (passed === closer) {
      closers.pop();
    } else if (closer === '`' && text.startsWith('${', index)) {
      passed = '${';
      closers.push('}');
    } else if (!QUOTE.test(closer)) {
      if (CLOSERS[passed]) closers.push(CLOSERS[passed]);
      if (HAS_STEPS && hasComments && passed === '/')
        passed = blankedComment(text, index, pieces[pieces.length - 1]);
    }
    if (passed === ';' && !closer) pieces.push('');
    else pieces[pieces.length - 1] += passed;
    index += passed.length;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** The comment that starts at a slash, as spaces, or else that slash. `before` is the piece so far. */
function blankedComment(text: string, index: number, before: string): string {
  const isInLabel = UNFINISHED_LABEL.test(before) && REST_OF_LABEL.test(text.slice(index));
  const comment = isInLabel ? null : new RegExp(COMMENT).exec(text.slice(index));
  return comment ? comment[0].replace(/./g, ' ') : '/';
}

/** Reads `label: value` pairs. The values may be URLs, so comments count only if asked for. */
export function parseEntries(text: string, hasComments = false): Entry[] {
  return splitPieces(text, hasComments).map((piece) => {
    const quoted = QUOTED_LABEL.exec(piece);
    if (quoted) return { label: quoted[2], expression: piece.slice(quoted[0].length).trim() };
    const [head] = piece.split(AFTER_LABEL, 1);
    // A colon before white space ends the label, so that `attune:included: …` keeps its own.
    const spaced = head.search(/:\s/);
    const colon = spaced < 0 ? head.indexOf(':') : spaced;
    const label = colon < 0 ? '' : piece.slice(0, colon).trim();
    return { label, expression: piece.slice(colon + 1).trim() };
  });
}

/** Reads `label: expression` pairs that all need a label. `example` shows one, for the error. */
export function parseLabelled(text: string, example: string): Entry[] {
  const entries = parseEntries(text, true);
  if (entries.length > 0 && entries.every(({ label }) => label)) return entries;
  throw new SyntaxError(`A label is missing. Write label: value pairs, such as "${example}".`);
}
