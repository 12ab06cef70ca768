import type { AnyNode } from 'acorn';
import type { Syntax } from '../../kernel/expression/syntax.js';
import { Try_ } from '../../kernel/queue/try.js';
import { HTML_FILE } from '../files.js';
import { descendantsOf, parseScript, scriptKindOf } from '../javascript.js';
import { contentOf, type Parent, parseFragment, type Tag, tagsIn, textOf } from '../tree.js';
import { DirectiveNames } from './directive-names.js';
import { expressionsIn, nodesIn, stringIn } from './values.js';

/** Stands for what a template engine or a script will fill in. It is a letter that nobody types. */
export const GAP = '\u01c1';

const SCRIPT_FILE = /\.[cm]?js$/i;
const DATA_FILE = /\.(\w*json|webmanifest)$/i;
/** Files that are markup, but for the tags of an engine. */
const TEMPLATE_FILE =
  /\.(xml|svg|md|php|njk|liquid|twig|j2|jinja2?|hbs|mustache|erb|ejs|gohtml|tmpl|cshtml|razor)$/i;
const ENGINE_TAG = /\{\{.*?\}\}|\{%.*?%\}|\{#\s.*?#\}|\{!!.*?!!\}|<%.*?%>|<\?.*?(\?>|$)/gs;
const ENGINE_COMMENT = /^(\{#|\{\{(--|!)|<%#)/;
/** A parser drops these, or markup inside them, where a browser or htmx may keep it. */
const MAY_DROP_TAGS =
  /<\/?(html|head|body|form|select|table|caption|col|colgroup|tbody|thead|tfoot|tr|td|th)(?=[\s/>])/gi;
/** One that no engine has a hand in, and that holds no pattern of Attune's. */
const PLAIN_COMMENT = new RegExp(`<!--(?!attune)[^${GAP}]*?-->`, 'g');
const HANDLER = /^((data-)?hx-)?on/;

/**
 * What a file holds, sorted by the parser that has read it. Markup counts wherever it stands: in a
 * page, in a string of a script, in data, or in the value of an attribute. Prose and comments are
 * in none of it.
 */
export class Contents {
  readonly tags: Tag[] = [];
  readonly scripts: AnyNode[] = [];
  /** The strings of scripts and data. */
  readonly strings: string[] = [];
  /** What no parser could read, such as a server's code. */
  readonly unread: string[] = [];
  /** The directives that only a search has found, so that their elements and values are unknown. */
  readonly looseDirectives: string[] = [];
  readonly names: DirectiveNames;

  constructor(prefixes: string[]) {
    this.names = new DirectiveNames(prefixes);
  }

  readFile(file: string, text: string): this {
    if (SCRIPT_FILE.test(file)) this.#readScript(text);
    else if (DATA_FILE.test(file)) this.#readData(text);
    else if (HTML_FILE.test(file) && text.search(ENGINE_TAG) < 0) this.#readTags(everyTagIn(text));
    else if (HTML_FILE.test(file) || TEMPLATE_FILE.test(file)) this.#readTemplate(text);
    else this.#search(text);
    return this;
  }

  /** Reads finished HTML that is parsed already. */
  readPage(text: string, root: Parent): this {
    const tags = tagsIn(root, contentOf);
    this.#readTags(this.#missedBy(tags, text).length > 0 ? everyTagIn(text) : tags);
    return this;
  }

  #readTemplate(text: string): void {
    const html = text.replace(ENGINE_TAG, (tag) => {
      if (ENGINE_COMMENT.test(tag)) return '';
      this.#search(tag);
      return GAP;
    });
    this.#readPartialMarkup(html);
  }

  /** Other text may be joined to it, so a directive may stand outside any tag. */
  #readPartialMarkup(html: string): void {
    const tags = everyTagIn(html);
    const missed = this.#missedBy(tags, html);
    this.#readTags(tags);
    if (missed.length === 0) return;
    this.looseDirectives.push(...missed);
    this.unread.push(html);
  }

  /** The directives that a search finds in a text more often than in its elements. */
  #missedBy(tags: Tag[], text: string): string[] {
    const balance = new Map<string, number>();
    const add = (names: string[], amount: number): void => {
      for (const name of names) balance.set(name, (balance.get(name) ?? 0) + amount);
    };
    add(this.names.searchIn(text.replace(PLAIN_COMMENT, '')), 1);
    for (const tag of tags) {
      if (tag.tagName === 'script') add(this.names.searchIn(codeOf(tag)), -1);
      for (const { name, value } of tag.attrs) {
        add(this.names.ofAttribute(name), -1);
        add(this.names.searchIn(value), -1);
      }
    }
    return [...balance].flatMap(([name, count]) => (count > 0 ? name : []));
  }

  #readTags(tags: Tag[]): void {
    for (const tag of tags) {
      this.tags.push(tag);
      if (tag.tagName === 'script') this.#readScriptTag(tag);
      for (const { name, value } of tag.attrs) this.#readAttribute(name, value);
    }
  }

  #readScriptTag(tag: Tag): void {
    const kind = scriptKindOf(tag);
    if (kind === 'data') this.#readData(codeOf(tag));
    else if (kind === 'markup') this.#readTemplate(codeOf(tag));
    else this.#readScript(codeOf(tag));
  }

  #readAttribute(name: string, value: string): void {
    if (HANDLER.test(name)) this.#readScript(`async function handler() {\n${value}\n}`);
    else if (value.startsWith('javascript:')) this.#readScript(value);
    else if (this.names.searchIn(value).length > 0) this.#readMarkupInValue(name, value);
  }

  #readMarkupInValue(attribute: string, value: string): void {
    const [directive = ''] = this.names.ofAttribute(attribute);
    const expressions = expressionsIn(directive, value);
    const stringsOf = (tree: Syntax): string[] =>
      nodesIn(tree).flatMap((node) => stringIn(node) ?? []);
    const strings =
      expressions.length > 0
        ? expressions.flatMap(({ label, tree }) => [label, ...stringsOf(tree)])
        : (stringsInJson(value) ?? [value]);
    const isPacked = attribute.endsWith('attune-drawn');
    for (const string of strings) this.#readString(isPacked ? unpackPattern(string) : string);
  }

  #readScript(text: string): void {
    if (text.trim() === '') return;
    const tree = parseScript(text);
    if (!tree) {
      this.#search(text);
      return;
    }
    this.scripts.push(tree);
    for (const [node] of descendantsOf(tree)) {
      const string = writtenTextOf(node);
      if (string) this.#readString(string);
    }
  }

  #readData(text: string): void {
    const strings = stringsInJson(text);
    if (!strings) this.#search(text);
    for (const string of strings ?? []) this.#readString(string);
  }

  #readString(string: string): void {
    this.strings.push(string);
    const mayHoldScript = string.includes('Attune') && /<[a-z]/i.test(string);
    if (mayHoldScript || this.names.searchIn(string).length > 0) this.#readTemplate(string);
  }

  #search(text: string): void {
    this.unread.push(text);
    for (const name of new Set(this.names.searchIn(text))) this.looseDirectives.push(name);
  }
}

/** The text of a string or a template literal in a script, with a gap for each of its holes. */
export function writtenTextOf(node: AnyNode): string | undefined {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type !== 'TemplateLiteral') return undefined;
  return node.quasis.map(({ value }) => value.cooked ?? value.raw).join(GAP);
}

/** The elements of some markup, with none dropped for standing in the wrong place. */
function everyTagIn(html: string): Tag[] {
  // Under another name, they are ordinary elements.
  const tags = tagsIn(parseFragment(html.replace(MAY_DROP_TAGS, '$&_')), contentOf);
  for (const tag of tags) tag.tagName = tag.tagName.replace(/^([a-z]+)_+$/, '$1');
  return tags;
}

function codeOf({ childNodes }: Tag): string {
  return childNodes.map(textOf).join('');
}

/** The keys and the strings of a text, or nothing if it is not JSON. */
function stringsInJson(text: string): string[] | undefined {
  const strings = new Set<string>();
  const [, error] = Try_.sync(() =>
    JSON.parse(text, (key, value) => {
      strings.add(key);
      if (typeof value === 'string') strings.add(value);
    }),
  );
  return error ? undefined : [...strings];
}

/** A built page keeps the markup of its rows and branches in this form. */
function unpackPattern(packed: string): string {
  return packed.replace(/%(25|3C|3E)/g, decodeURIComponent);
}
