import type { Gaps } from '../../kernel/lifecycle/markers/packed.js';
import { Try_ } from '../../kernel/queue/try.js';
import { HTML_FILE } from '../files.js';
import { contentOf, isTemplated, parseMarkup, type Tag, tagsIn, textOf } from '../tree.js';

/** parse5 drops markup inside a select, which browsers keep, and a stray row, which htmx keeps. */
const MAY_DROP_TAGS = /<\/?(select|table|tbody|thead|tfoot|tr|td|th)(?=[\s/>])/gi;

/** How the name ends of the attribute in which a built page keeps its patterns. */
export const DRAWN = 'attune-drawn';

/** The text of a file, sorted by what a word can mean there. Prose is in none of it. */
export interface Passages {
  tags: Tag[];
  /** Text that could be anything: scripts, data, a server's templates. */
  scripts: string[];
}

/**
 * Sorts the text of a file. Only plain HTML is taken apart, since what a template engine or a
 * script makes of its text cannot be known.
 */
export function passagesOf(file: string, text: string): Passages {
  if (!HTML_FILE.test(file)) return { tags: [], scripts: [text] };
  // A built page may only look like a template, and its patterns cannot be read as they stand.
  if (isTemplated(text)) return { tags: text.includes(DRAWN) ? tagsOf(text) : [], scripts: [text] };
  return passagesOfHTML(text);
}

/** Sorts the text of plain HTML. */
export function passagesOfHTML(html: string): Passages {
  const tags = tagsOf(html);
  const attributes = tags.flatMap(({ attrs }) => attrs);
  const scripts = tags.filter(({ tagName }) => tagName === 'script');
  const handlers = attributes.filter(({ name }) => /^((data-)?hx-)?on/.test(name));
  return {
    tags,
    scripts: [
      ...scripts.map(({ childNodes }) => childNodes.map(textOf).join('')),
      ...handlers.map(({ value }) => value),
    ],
  };
}

/**
 * The elements of some HTML, with none dropped. Selects and the parts of tables lose their names.
 */
export function everyTagIn(html: string): Tag[] {
  return tagsIn(parseMarkup(html.replace(MAY_DROP_TAGS, '<br')), contentOf);
}

/** The elements of a text, with those of the patterns that a built page keeps in attributes. */
function tagsOf(html: string): Tag[] {
  const parsed = tagsIn(parseMarkup(html), contentOf);
  const tags = html.search(MAY_DROP_TAGS) < 0 ? parsed : [...parsed, ...everyTagIn(html)];
  const packed = tags.flatMap(({ attrs }) => attrs).filter(({ name }) => name.endsWith(DRAWN));
  return [...tags, ...packed.flatMap(({ value }) => patternsIn(value)).flatMap(tagsOf)];
}

function patternsIn(json: string): string[] {
  const [gaps = {}] = Try_.sync((): Gaps => JSON.parse(json));
  const comments = Object.values(gaps ?? {})
    .flat()
    .filter(Array.isArray);
  return comments.map(([comment]) => String(comment).replace(/%(25|3C|3E)/g, decodeURIComponent));
}
