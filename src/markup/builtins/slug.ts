import { toText } from '../../kernel/dom/text.js';
import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../kernel/queue/report.js';

/** The Latin letters that are more than a plain letter with an accent. */
const SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
};

/** Apostrophes, and what cannot be seen, such as a soft hyphen. They do not end a word. */
const SILENT = /['\u2019\u02bc\p{Default_Ignorable_Code_Point}\p{Enclosing_Mark}]/gu;
const LATIN_LETTER = /\p{Script=Latin}\p{Mark}*/gu;
/** Many scripts write their vowels as marks. */
const WORD = /[\p{Letter}\p{Number}][\p{Letter}\p{Number}\p{Mark}]*/gu;

/** `$slug(text)`: lower-case words joined by `-`, for a file's name or an id. */
export function install(): void {
  builtin('$slug', () => slug);
}

function slug(text: unknown): string {
  if (toText(text) === '[object Object]') refuse('$slug takes text. Write $slug(tea.name).');
  const plain = toText(text).replace(SILENT, '').replace(LATIN_LETTER, withoutAccents);
  return plain.toLowerCase().normalize().match(WORD)?.join('-') ?? '';
}

function withoutAccents(letter: string): string {
  const bare = letter
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  return SPELLINGS[bare] ?? bare;
}
