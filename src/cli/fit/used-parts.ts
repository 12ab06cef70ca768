import { PARTS, type Part } from '../../entries/parts.js';
import { passagesOf } from './passages.js';

const DECLARED_PREFIX = /data-prefix\s*=\s*["']?([a-z][a-z\d-]*)/gi;
const GLOBAL = /\bAttune\b/;
/** `Attune` as a value, as in `const lib = Attune`. Any script may then use any of its members. */
const GLOBAL_PASSED_ON = /([^}\s]\s*=|[(,:[?|&>]|return|\.\.\.)\s*(\w+\.)?Attune\b(?!\s*\??\.)/;

const isDirective = ({ kind }: Part): boolean => kind === 'directive' || kind === 'mark';
const isInExpressions = ({ kind, install }: Part): boolean =>
  kind === 'builtin' || Boolean(install?.startsWith('syntax/'));

/**
 * The prefixes that the script tags in a text give to directives.
 *
 * @example
 * prefixesIn('<script src="attune.min.js" data-prefix="x-">'); // ['x-']
 */
export function prefixesIn(text: string): string[] {
  return Array.from(text.matchAll(DECLARED_PREFIX), ([, prefix]) => prefix);
}

/**
 * Gathers the parts that some files may use, by looking for the words of each. It may take too
 * much, and never too little.
 *
 * @example
 * const used = new UsedParts(['at-']);
 * used.read('a.html', '<p at-text="a">');
 * used.names(); // ['text']
 */
export class UsedParts {
  readonly #found = new Set<Part>();
  /** Exports whose words stand in scripts that never name `Attune`, such as jQuery's `$`. */
  readonly #foundElsewhere = new Set<Part>();
  readonly #prefixes: string[];
  readonly #attribute: RegExp;
  #isGlobalUsed = false;
  #isGlobalPassedOn = false;

  constructor(prefixes: string[]) {
    this.#prefixes = prefixes;
    this.#attribute = new RegExp(`(?<!\\w)(?:${prefixes.join('|')})([a-z]+(?:-[a-z]+)*)`, 'gi');
  }

  read(file: string, text: string): void {
    const { attributes, tags, scripts } = passagesOf(file, text);
    const values = attributes
      .filter(({ name, value }) => this.#hasPrefix(name) || this.#directivesIn(value).length > 0)
      .map(({ value }) => value);
    const markup = [...tags, ...attributes.map(({ name, value }) => `${name}="${value}"`)];
    const code = [...markup, ...scripts].join('\n');
    const withExpressions = scripts.filter(
      (script) => GLOBAL.test(script) || this.#directivesIn(script).length > 0,
    );
    const expressions = [...values, ...withExpressions].join(' ');

    for (const part of this.#directivesIn(code)) this.#found.add(part);
    for (const part of PARTS) {
      if (this.#found.has(part) || isDirective(part) || part.kind === 'exports') continue;
      const isUsed = isInExpressions(part)
        ? hasWordOf(part, expressions)
        : part.words.some((word) => code.includes(word));
      const fitsPattern = [...values, ...withExpressions].some((text) => part.pattern?.test(text));
      if (isUsed || fitsPattern) this.#found.add(part);
    }
    for (const script of scripts) this.#readExports(script);
  }

  /** The names of the parts found so far, for a script that also has those in `asked`. */
  names(asked: string[] = []): string[] {
    // What an export installs is a member of a context, which may be handed to any script.
    const reachable = [...this.#foundElsewhere].filter(
      ({ install }) => this.#isGlobalPassedOn || (this.#isGlobalUsed && install),
    );
    const parts = [...this.#found, ...reachable];
    const present = [...asked, ...parts.map(({ name }) => name)];
    return parts
      .filter(({ beside }) => !beside || beside.some((name) => present.includes(name)))
      .map(({ name }) => name);
  }

  #hasPrefix(name: string): boolean {
    return this.#prefixes.some((prefix) => name.includes(prefix));
  }

  #directivesIn(text: string): Part[] {
    const names = new Set(
      Array.from(text.matchAll(this.#attribute), ([, name]) => name.toLowerCase()),
    );
    return PARTS.filter((part) => isDirective(part) && part.words.some((word) => names.has(word)));
  }

  #readExports(script: string): void {
    const namesGlobal = GLOBAL.test(script);
    this.#isGlobalUsed ||= namesGlobal;
    this.#isGlobalPassedOn ||= namesGlobal && GLOBAL_PASSED_ON.test(script);
    const found = namesGlobal ? this.#found : this.#foundElsewhere;
    for (const part of PARTS) {
      if (part.kind === 'syntax' || found.has(part)) continue;
      const words = part.kind === 'exports' ? part.words : Object.keys(part.exports ?? {});
      if (hasWordOf({ words }, script)) found.add(part);
    }
  }
}

/** Whether one of the words stands in a text, and not only within a longer name. */
function hasWordOf({ words }: Pick<Part, 'words'>, text: string): boolean {
  return words.some((word) => {
    // In a script's string, a line break or a tab is spelt with a letter.
    const before = /^[\w$]/.test(word) ? String.raw`(?:(?<![\w$])|(?<=\\[nt]))` : '';
    const after = /[\w$]$/.test(word) ? '(?![\\w$])' : '';
    return new RegExp(before + word.replace(/[^\w\s]/g, '\\$&') + after).test(text);
  });
}
