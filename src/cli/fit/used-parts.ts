import { PARTS, type Part } from '../../entries/parts.js';
import type { Tag } from '../tree.js';
import {
  directiveExtendedBy,
  isOnAnyElement,
  isUsedByDirective,
  isUsedByElement,
  startTagOf,
} from './extensions.js';
import { DRAWN, passagesOf } from './passages.js';
import { passagesOfTemplate } from './templates.js';
import { hasWordOf } from './words.js';

const DECLARED_PREFIX = /data-prefix\s*=\s*["']?([a-z][a-z\d-]*)/gi;
const GLOBAL = /\bAttune\b/;
/** `Attune` as a value, as in `const lib = Attune`. Any script may then use any of its members. */
const GLOBAL_PASSED_ON = /([^}\s]\s*=|[(,:[?|&>]|return|\.\.\.)\s*(\w+\.)?Attune\b(?!\s*\??\.)/;
/** Attributes whose values are prose, or names that the author has made up. */
const PROSE = /^(class|id|alt|title|content|placeholder|aria-.*)$/;

const isDirective = ({ kind }: Part): boolean => kind === 'directive' || kind === 'mark';
const isInExpressions = ({ kind, install }: Part): boolean =>
  kind === 'builtin' || Boolean(install?.startsWith('kernel/expression/'));

/** The prefixes that the script tags in a text give to directives. */
export function prefixesIn(text: string): string[] {
  return Array.from(text.matchAll(DECLARED_PREFIX), ([, prefix]) => prefix);
}

/**
 * Gathers the parts that some files may use, by looking for the words of each. It may take too
 * much, and never too little.
 */
export class UsedParts {
  readonly #found = new Set<Part>();
  /** Exports whose words stand in scripts that never name `Attune`, such as jQuery's `$`. */
  readonly #foundElsewhere = new Set<Part>();
  /** Extensions of a directive, whose words stand on elements that lack that directive. */
  readonly #foundUnbound = new Set<Part>();
  readonly #prefixes: string[];
  readonly #attribute: RegExp;
  /** Whether some code may add a directive, or bind an element with none. */
  #mayBindAnyElement = false;
  #isGlobalUsed = false;
  #isGlobalPassedOn = false;

  constructor(prefixes: string[]) {
    this.#prefixes = prefixes;
    this.#attribute = new RegExp(`(?<!\\w)(?:${prefixes.join('|')})([a-z]+(?:-[a-z]+)*)`, 'gi');
  }

  read(file: string, text: string): void {
    const { tags, scripts } =
      passagesOfTemplate(file, text, this.#attribute) ?? passagesOf(file, text);
    const values = tags
      .flatMap(({ attrs }) => attrs)
      .filter(({ name }) => !name.endsWith(DRAWN))
      .filter(({ name, value }) => this.#hasPrefix(name) || this.#directivesIn(value).length > 0)
      .map(({ value }) => value);
    const withExpressions = scripts.filter(
      (script) => GLOBAL.test(script) || this.#directivesIn(script).length > 0,
    );
    const expressions = [...values, ...withExpressions];
    const code = [...tags.map(withoutProse), ...values, ...scripts].join('\n');
    const startTags = tags.map(startTagOf);
    const inExpressions = expressions.join(' ');
    const directivesInText = this.#directivesIn(inExpressions).map(({ name }) => name);
    this.#mayBindAnyElement ||= GLOBAL.test(inExpressions) || directivesInText.length > 0;

    for (const part of this.#directivesIn(code)) this.#found.add(part);
    for (const part of PARTS) {
      if (this.#found.has(part) || isDirective(part) || part.kind === 'exports') continue;
      const isExtension = directiveExtendedBy(part.name) !== undefined;
      if (isExtension && isOnAnyElement(part, tags)) this.#foundUnbound.add(part);
      let isUsed: boolean;
      if (part.element && isUsedByElement(part, startTags, directivesInText)) isUsed = true;
      else if (isExtension) isUsed = isUsedByDirective(part, { tags, scripts }, values);
      else if (isInExpressions(part)) isUsed = hasWordOf(part, inExpressions);
      else isUsed = part.words.some((word) => code.includes(word));
      if (isUsed || expressions.some((text) => part.pattern?.test(text))) this.#found.add(part);
    }
    for (const script of scripts) this.#readExports(script);
  }

  /** The names of the parts found so far, for a script that also has those in `asked`. */
  names(asked: string[] = []): string[] {
    // What an export installs is a member of a context, which may be handed to any script.
    const reachable = [...this.#foundElsewhere].filter(
      ({ install }) => this.#isGlobalPassedOn || (this.#isGlobalUsed && install),
    );
    const bindable = this.#mayBindAnyElement ? this.#foundUnbound : [];
    const parts = [...this.#found, ...reachable, ...bindable];
    const present = [...asked, ...parts.map(({ name }) => name)];
    return parts
      .filter(({ beside }) => !beside || beside.some((name) => present.includes(name)))
      .map(({ name }) => name);
  }

  #hasPrefix(name: string): boolean {
    return this.#prefixes.some((prefix) => name.includes(prefix));
  }

  #directivesIn(text: string): Part[] {
    if (text.search(this.#attribute) < 0) return [];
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
      if (part.kind === 'feature' || found.has(part)) continue;
      const words = part.kind === 'exports' ? part.words : Object.keys(part.exports ?? {});
      if (hasWordOf({ words }, script)) found.add(part);
    }
  }
}

function withoutProse({ tagName, attrs }: Tag): string {
  const texts = attrs.map(({ name, value }) => (PROSE.test(name) ? name : `${name}="${value}"`));
  return [tagName, ...texts].join('\n');
}
