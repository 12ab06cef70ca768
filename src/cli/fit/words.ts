import type { Part } from '../../entries/parts.js';

/** Whether one of the words stands in a text, and not only within a longer name. */
export function hasWordOf({ words }: Pick<Part, 'words'>, text: string): boolean {
  return words.some((word) => {
    if (!text.includes(word)) return false;
    // In a script's string, a line break or a tab is spelt with a letter.
    const before = /^[\w$]/.test(word) ? String.raw`(?:(?<![\w$])|(?<=\\[nt]))` : '';
    const after = /[\w$]$/.test(word) ? '(?![\\w$])' : '';
    return new RegExp(before + word.replace(/[^\w\s]/g, '\\$&') + after).test(text);
  });
}
