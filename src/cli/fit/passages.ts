import { Try_ } from '../../queue/try.js';
import type { Gaps } from '../../regions/adoption/built-pages.js';
import { HTML_FILE } from '../files.js';
import { Source } from '../source.js';
import { contentOf, isTemplated, type Tag, tagsIn, textOf } from '../tree.js';

/** The text of a file, sorted by what a word can mean there. Prose is in none of it. */
export interface Passages {
  /** Each attribute, as `name="value"`. */
  attributes: { name: string; value: string }[];
  /** The names of the elements, each as `<name`. */
  tags: string[];
  /** Text that could be anything: scripts, data, a server's templates. */
  scripts: string[];
}

/**
 * Sorts the text of a file. Only plain HTML is taken apart, since what a template engine or a
 * script makes of its text cannot be known.
 *
 * @example
 * passagesOf('a.html', '<p at-text="a">if only</p>').attributes; // [{ name: 'at-text', value: 'a' }]
 */
export function passagesOf(file: string, text: string): Passages {
  if (!HTML_FILE.test(file) || isTemplated(text)) {
    return { attributes: [], tags: [], scripts: [text] };
  }
  const tags = tagsOf(text);
  const attributes = tags.flatMap(({ attrs }) => attrs);
  const scripts = tags.filter(({ tagName }) => tagName === 'script');
  const handlers = attributes.filter(({ name }) => /^((data-)?hx-)?on/.test(name));
  return {
    attributes,
    tags: tags.map(({ tagName }) => `<${tagName}`),
    scripts: [
      ...scripts.map(({ childNodes }) => childNodes.map(textOf).join('')),
      ...handlers.map(({ value }) => value),
    ],
  };
}

/** The elements of a text, with those of the patterns that a built page keeps in attributes. */
function tagsOf(html: string): Tag[] {
  const tags = tagsIn(new Source('', html).root, contentOf);
  const packed = tags
    .flatMap(({ attrs }) => attrs)
    .filter(({ name }) => name.endsWith('attune-drawn'));
  return [...tags, ...packed.flatMap(({ value }) => patternsIn(value)).flatMap(tagsOf)];
}

function patternsIn(json: string): string[] {
  const [gaps = {}] = Try_.sync((): Gaps => JSON.parse(json));
  const comments = Object.values(gaps ?? {})
    .flat()
    .filter(Array.isArray);
  return comments.map(([comment]) => String(comment).replace(/%(25|3C|3E)/g, decodeURIComponent));
}
