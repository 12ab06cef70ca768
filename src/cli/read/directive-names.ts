import { ATTRIBUTES } from '../../entries/parts.js';

/** The built-in directives that need no value. */
const STANDS_ALONE = /^(else|cloak|submit|current|transition|portal|ignore|build)$/;
/** A string may spell what comes before a name as an escape, such as `\n`, `\u0020` or `%20`. */
const WORD_START = String.raw`(?:(?<!\w)|(?<=\\[nrt]|\\u[\da-f]{4}|(?:%|\\x)[\da-f]{2}))`;
/** Such as `at-text="…"`, or `"at-text": "…"` among the options of a server's helper. */
const HAS_VALUE = /\s*=|\\?['"]|:/y;

/** Tells the names of directives, whichever of a site's prefixes they have. */
export class DirectiveNames {
  readonly #pattern: RegExp;

  constructor(prefixes: string[]) {
    const name = '([a-z]+(?:-[a-z]+)*)';
    const prefix = `(?:${prefixes.join('|')})`;
    // A search is far quicker if it finds the prefix first, and only then looks behind.
    this.#pattern = new RegExp(`${prefix}(?<=${WORD_START}${prefix})${name}`, 'gi');
  }

  /** The directives in an attribute's name. A template engine may choose between several. */
  ofAttribute(attribute: string): string[] {
    if (attribute.search(this.#pattern) < 0) return [];
    return Array.from(attribute.matchAll(this.#pattern), ([, name]) => name.toLowerCase());
  }

  /** Searches a text for built-in directives that are written as attributes. */
  searchIn(text: string): string[] {
    if (text.search(this.#pattern) < 0) return [];
    return [...text.matchAll(this.#pattern)].flatMap(({ 0: written, 1: typed, index }) => {
      const name = typed.toLowerCase();
      HAS_VALUE.lastIndex = index + written.length;
      const isAttribute = HAS_VALUE.test(text) || STANDS_ALONE.test(name) || written === text;
      return isAttribute && ATTRIBUTES.some((part) => part.name === name) ? name : [];
    });
  }
}
