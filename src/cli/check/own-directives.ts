import { toKebabCase } from '../../kernel/dom/case.js';
import { readScripts } from '../read/page-scripts.js';
import type { Source } from '../source.js';

const DIRECTIVE = /\bdirective\(\s*["'`]([\w-]+)["'`]/g;
/** The `attr` of a Lifecycle or the like, which holds the prefix too. */
const ATTRIBUTE = /\b(?:attr|callerAttribute|targetAttribute)\s*:\s*["'`]([\w-]+)["'`]/g;

/**
 * Gathers the directives that pages define, in their own scripts and in the local ones that they load.
 */
export class OwnDirectives {
  readonly #names = new Set<string>();
  readonly #attributes = new Set<string>();

  /** @param listed Names from the command line, with or without the prefix. */
  constructor(listed: string[]) {
    for (const name of listed.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean)) {
      this.#names.add(toKebabCase(name));
      this.#attributes.add(name);
    }
  }

  learnFrom(source: Source): void {
    this.read(source.text);
    for (const { text = '' } of readScripts(source)) this.read(text);
  }

  /** The names, as they follow a prefix. */
  under(prefix: string): string[] {
    const prefixed = [...this.#attributes].filter((attribute) => attribute.startsWith(prefix));
    return [...this.#names, ...prefixed.map((attribute) => attribute.slice(prefix.length))];
  }

  /** Learns from any text that may hold code. */
  read(code: string): void {
    for (const [, name] of code.matchAll(DIRECTIVE)) this.#names.add(toKebabCase(name));
    for (const [, name] of code.matchAll(ATTRIBUTE)) this.#attributes.add(toKebabCase(name));
  }
}
