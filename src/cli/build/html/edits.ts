import type { Token } from 'parse5';

/** After the directives, it would pass for the click of a visitor who was quicker than the script. */
export const FIRST_ATTRIBUTE = 'open';

/** Text to put in place of a stretch of a page's source, which may be empty. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Applies edits that do not overlap. Those at one place keep their order. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(position, start) + text;
    position = Math.max(position, end);
  }
  return result + source.slice(position);
}

/** Where in the source something stood that is at `offset` once the edits are applied. */
export function offsetBefore(edits: Edit[], offset: number): number {
  let before = offset;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < before) before = Math.max(start, before + end - start - text.length);
  }
  return before;
}

/** The edit that writes an attribute of a start tag, or with empty `markup` removes it. */
export function attributeEdit(
  source: string,
  { attrs, startTag, startOffset }: Token.ElementLocation,
  name: string,
  markup: string,
): Edit {
  const old = attrs?.[name.toLowerCase()];
  if (old) {
    const hasSpaceToSpare =
      !markup && /^ .*[\s>]$/s.test(source.slice(old.startOffset - 1, old.endOffset + 1));
    return { start: old.startOffset - (hasSpaceToSpare ? 1 : 0), end: old.endOffset, text: markup };
  }
  const tagName = /^<[^\s/>]*/.exec(source.slice(startOffset, startTag?.endOffset))?.[0] ?? '';
  // After the last attribute, as the tag may end in a slash.
  const ends = Object.values(name === FIRST_ATTRIBUTE ? {} : (attrs ?? {})).map(
    ({ endOffset }) => endOffset,
  );
  const end = Math.max(startOffset + tagName.length, ...ends);
  return { start: end, end, text: ` ${markup}` };
}
