import type { AnyNode } from 'acorn';
import { PARTS } from '../../entries/parts.js';
import { toKebabCase } from '../../kernel/dom/case.js';
import { descendantsOf, nameIn, stringIn } from '../javascript.js';
import { Contents } from '../read/contents.js';
import type { Script } from '../read/page-scripts.js';
import { namesProvidedBy } from '../read/provided-names.js';

const MAY_DEFINE = /\b(directive|builtin|provide)\s*\(|\b(attr|(caller|target)Attribute)['"]?\s*:/;
/** The option of a Lifecycle or the like that names an attribute, with its prefix. */
const ATTRIBUTE_OPTION = /^(attr|callerAttribute|targetAttribute)$/;
/** The same definitions, in code that no parser reads. */
const DEFINITION =
  /\b(directive(?=\()|builtin(?=\()|attr|callerAttribute|targetAttribute)\s*[(:]\s*["'`]([\w$-]+)["'`]/g;

/** Gathers the directives and `$names` that a site defines. They win over built-in ones. */
export class OwnDirectives {
  readonly #names = new Set<string>();
  readonly #attributes = new Set<string>();
  readonly #variables = new Set<string>();
  /** The pages of a site load the same few. */
  readonly #scriptFiles = new Set<string>();

  /** @param listed Names from the command line, with or without the prefix. */
  constructor(listed: string[]) {
    for (const name of listed.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean)) {
      this.#names.add(toKebabCase(name));
      this.#attributes.add(name);
    }
  }

  /** The names, as they follow a prefix. */
  under(prefix: string): string[] {
    const prefixed = [...this.#attributes].filter((attribute) => attribute.startsWith(prefix));
    return [...this.#names, ...prefixed.map((attribute) => attribute.slice(prefix.length))];
  }

  /** The built-in `$names` that the site gives a meaning of its own. */
  builtins(): string[] {
    return PARTS.flatMap(({ name }) => (name[0] === '$' && this.#variables.has(name) ? name : []));
  }

  /** Learns from the text of a file. With no name to tell its kind, it is only searched. */
  read(text: string, file = ''): void {
    if (!MAY_DEFINE.test(text)) return;
    const { scripts, unread } = new Contents(['at-']).readFile(file, text);
    for (const tree of scripts) this.#readTree(tree);
    for (const code of unread) {
      for (const [, word, name] of code.matchAll(DEFINITION)) this.#define(word, name);
    }
  }

  /** Learns from the script files that a page loads. */
  readScripts(scripts: Script[]): void {
    for (const { url, tree, text = '' } of scripts) {
      if (!url || this.#scriptFiles.has(text)) continue;
      this.#scriptFiles.add(text);
      if (tree) this.#readTree(tree);
      else this.read(text);
    }
  }

  #readTree(tree: AnyNode): void {
    for (const name of namesProvidedBy(tree).names ?? []) this.#variables.add(name);
    for (const [node] of descendantsOf(tree)) {
      if (node.type === 'CallExpression' && nameIn(node.callee) === 'directive') {
        this.#define('directive', stringIn(node.arguments[0]));
      } else if (node.type === 'Property' && ATTRIBUTE_OPTION.test(nameIn(node.key) ?? '')) {
        this.#define('attr', stringIn(node.value));
      }
    }
  }

  #define(word: string, name: string | undefined): void {
    if (!name) return;
    if (word === 'builtin') this.#variables.add(name);
    else (word === 'directive' ? this.#names : this.#attributes).add(toKebabCase(name));
  }
}
