import { nearest } from '../../entries/dev/spelling.js';
import { Try_ } from '../../kernel/queue/try.js';
import { type Expression, nodesIn, stringGivenTo } from '../read/values.js';
import { type Position, positionIn, type Source } from '../source.js';
import { contentOf, isTemplated, tagsIn, textOf } from '../tree.js';
import type { Page } from './page.js';
import { candidatesFor } from './selector.js';

/** The fix for the commonest slips in JSON that was written by hand. */
export const JSON_RULES = 'Put names and text in double quotes, with no comma after the last item.';

/** Where a text stops being JSON, if it does. */
export function mistakeInJson(text: string): Position | undefined {
  if (!Try_.sync(() => JSON.parse(text))[1]) return undefined;
  // Not every error says where it is, so this finds the longest start that could go on as JSON.
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (couldGoOn(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  return positionIn(text, good);
}

function couldGoOn(start: string): boolean {
  const message = Try_.sync(() => JSON.parse(start))[1]?.message;
  if (!message || message.startsWith('Unexpected end')) return true;
  return Number(/at position (\d+)( \(line.*)?$/.exec(message)?.[1]) >= start.length;
}

/** The name that was likely meant. One that differs only in its digits is another of a series. */
export function nearMiss(typed: string, names: string[]): string | undefined {
  const meant = nearest(typed, names);
  const withoutDigits = (text: string): string => text.replace(/\d/g, '');
  return meant && withoutDigits(meant) !== withoutDigits(typed) ? meant : undefined;
}

/** The texts that `$json(selector)` may read in a file. There are none if that cannot be known. */
export function jsonTextsFor(selector: string, { root }: Source): string[] {
  const found = candidatesFor(selector, tagsIn(root, contentOf)) ?? [];
  const texts = found.map(({ childNodes }) => childNodes.map(textOf).join(''));
  // A server or a script fills such an element.
  return texts.some((text) => isTemplated(text) || text.trim() === '') ? [] : texts;
}

/** The messages for a `$json` whose script is not JSON, or whose id is misspelt. */
export function checkJson({ tree }: Expression, { source, isFinished }: Page): string[] {
  if (!isFinished) return [];
  return nodesIn(tree).flatMap((node) => {
    const selector = stringGivenTo('$json', node);
    if (!selector) return [];
    return misspeltId(selector, source) ?? unreadableJson(selector, source) ?? [];
  });
}

/** An include may bring the script, so one that is missing is no mistake by itself. */
function misspeltId(selector: string, source: Source): string | undefined {
  const ids = source.valuesOf('script', 'id').map((id) => `#${id}`);
  const meant = nearMiss(selector, ids);
  if (!meant) return undefined;
  const isMissing = candidatesFor(selector, tagsIn(source.root, contentOf))?.length === 0;
  return isMissing ? `No element matches "${selector}". Did you mean ${meant}?` : undefined;
}

function unreadableJson(selector: string, source: Source): string | undefined {
  const mistakes = jsonTextsFor(selector, source).map(mistakeInJson);
  if (!mistakes[0] || !mistakes.every(Boolean)) return undefined;
  const [script] = candidatesFor(selector, tagsIn(source.root, contentOf)) ?? [];
  const firstLine = script.sourceCodeLocation?.startTag?.endLine ?? 1;
  return `${selector} does not hold JSON. See line ${firstLine + mistakes[0].line - 1}. ${JSON_RULES}`;
}
