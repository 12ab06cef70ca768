/**
 * One `label: expression` of a directive's value. The label is empty where there is none.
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
const QUOTED_LABEL = /^(['"])(.*?)\1\s*:/s;
const LEADING_RUN = /^[^({=?'"`]*/;

/** Splits text at each `;` outside quotes and brackets. The pieces are trimmed, and none is empty. */
export function splitPieces(text: string): string[] {
  const pieces: string[] = [];
  const awaited: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const closer = awaited.at(-1) ?? '';
    if (character === '\\') at++;
    else if (character === closer) awaited.pop();
    else if (closer === '`' && text.startsWith('${', at)) awaited.push(CLOSERS[text[++at]]);
    else if (/['"`]/.test(closer)) continue;
    else if (CLOSERS[character]) awaited.push(CLOSERS[character]);
    else if (character === ';' && !closer) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

/** Reads `label: expression; label: expression`. */
export function parseEntries(text: string): Entry[] {
  return splitPieces(text).map((piece) => {
    const quoted = QUOTED_LABEL.exec(piece);
    if (quoted) return { label: quoted[2], expression: piece.slice(quoted[0].length).trim() };
    const run = LEADING_RUN.exec(piece)![0];
    // A colon before white space ends the label, so that `htmx:afterSwap: …` keeps its own.
    const spaced = run.search(/:\s/);
    const colon = spaced < 0 ? run.indexOf(':') : spaced;
    const label = colon < 0 ? '' : piece.slice(0, colon).trim();
    return { label, expression: piece.slice(colon + 1).trim() };
  });
}

/** Reads entries that all need a label. `example` shows one, for the error. */
export function parseLabelled(text: string, example: string): Entry[] {
  const entries = parseEntries(text);
  if (entries[0] && entries.every(({ label }) => label)) return entries;
  throw new SyntaxError(`A label is missing. Write entries such as "${example}".`);
}
