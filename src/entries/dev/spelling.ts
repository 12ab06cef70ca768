import { ATTRIBUTES } from '../parts.js';

/** What other libraries call our directives. */
const SYNONYMS = new Map([
  ['data', 'state'],
  ['scope', 'state'],
  ['computed', 'derived'],
  ['each', 'for'],
  ['attr', 'bind'],
  ['teleport', 'portal'],
]);
const EVENT = /^(on-?)?((dbl)?click|submit|input|change|key(down|up)|focus|blur|mouse[a-z]+)$/;
const STANDARD_ATTRIBUTE = /^(href|src|alt|title|value|id|disabled|checked|placeholder|aria-.+)$/;

/**
 * The cause and the fix for an attribute that has the prefix and is not known, or else nothing.
 * `own` are the names of the author's directives, and `otherwise` says how to add to them.
 */
export function misspelling(
  attribute: string,
  prefix: string,
  own: Iterable<string>,
  otherwise: string,
): string | undefined {
  if (!attribute.startsWith(prefix)) return undefined;
  const name = attribute.slice(prefix.length);
  const known = [...ATTRIBUTES.map((part) => part.name), ...own];
  if (known.includes(name)) return undefined;
  const meant = guess(name, known);
  return `${attribute} is not a directive. ${meant ? `Did you mean ${prefix}${meant}?` : otherwise}`;
}

function guess(name: string, known: string[]): string | undefined {
  const [, directive, label] = /^(on|bind|class|style)[:.](.+)/.exec(name) ?? [];
  if (directive) return `${directive}="${label.replaceAll('.', ' ')}: …"`;
  const event = EVENT.exec(name)?.[2];
  if (event) return `on="${event}: …"`;
  if (STANDARD_ATTRIBUTE.test(name)) return `bind="${name}: …"`;
  if (/^else-?if$/.test(name)) return 'else="…"';
  return SYNONYMS.get(name) ?? nearest(name.split(/[:.]/)[0], known);
}

/** The word that is the fewest slips of the keys away, if any is close. */
export function nearest(
  typed: string,
  words: readonly string[],
  mostSlips: number = typed.length > 5 ? 2 : 1,
): string | undefined {
  const inOtherCase = words.find((word) => word.toLowerCase() === typed.toLowerCase());
  if (inOtherCase) return inOtherCase;
  let best: string | undefined;
  let fewest = mostSlips + 1;
  for (const word of words) {
    if (Math.abs(word.length - typed.length) >= fewest) continue;
    const slips = slipsBetween(typed, word);
    if (slips < fewest) [best, fewest] = [word, slips];
  }
  return best;
}

/** How many letters must be added, dropped, changed or swapped with their neighbour. */
function slipsBetween(from: string, to: string): number {
  const table = Array.from({ length: from.length + 1 }, (_, row) =>
    Array.from({ length: to.length + 1 }, (_, column) => row + column),
  );
  for (let row = 1; row <= from.length; row++) {
    for (let column = 1; column <= to.length; column++) {
      const isSame = from[row - 1] === to[column - 1];
      const isSwapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      table[row][column] = Math.min(
        table[row - 1][column] + 1,
        table[row][column - 1] + 1,
        table[row - 1][column - 1] + (isSame ? 0 : 1),
        isSwapped ? table[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return table[from.length][to.length];
}
