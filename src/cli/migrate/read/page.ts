import { basename } from 'node:path';
import { type DefaultTreeAdapterMap, defaultTreeAdapter, html, Parser, type Token } from 'parse5';
import { attributeOf, contentOf, isTag, type Parent, type Tag, tagsIn } from '../../tree.js';
import { ServerTags } from './server-tags.js';
import { TextFile } from './text-file.js';

const TEMPLATE_FOLDER = /(^|[\\/])_?(layouts|includes|partials|templates|views)[\\/]/;
const FRONT_MATTER = /^(---|\+\+\+)\r?\n/;
const SHORTHANDS: Record<string, string> = { '@': 'x-on:', ':': 'x-bind:' };

type Span = [start: number, end: number];

/** One of Alpine's attributes. `x-on:click.stop` has the name `on` and the argument `click`. */
export interface Directive {
  name: string;
  argument: string;
  modifiers: string[];
  value: string;
  /** The attribute's name, as it was written. */
  written: string;
  location: Token.Location;
}

/** An element that has some of Alpine's attributes. */
export interface Marked {
  tag: Tag;
  /** The nearest such element around it. */
  parent?: Marked;
  directives: Directive[];
  /** Its start tag, with the server's tags hidden. */
  startTag: string;
  /** Where it has a directive again, which a browser drops. */
  repeats: Span[];
}

/** Keeps each start tag, since the tree has no place for one that is dropped or merged. */
class TagParser extends Parser<DefaultTreeAdapterMap> {
  readonly startTags: Token.TagToken[] = [];

  override onStartTag(token: Token.TagToken): void {
    this.startTags.push({ ...token, attrs: [...token.attrs] });
    super.onStartTag(token);
  }
}

/** A page, a part of one or a server's template, with Alpine's attributes picked out. */
export class Page extends TextFile {
  readonly serverTags: ServerTags;
  readonly tags: Tag[];
  readonly marked: Marked[] = [];
  /** Whether it has a head or a body of its own. */
  readonly isWhole: boolean;
  /** Whether a server or a generator makes other pages from it, at addresses that are not known. */
  readonly isTemplate: boolean;
  /** The first of Alpine's tags that a browser would drop, such as a row outside a table. */
  readonly misplaced?: Marked;
  /** Whether a server fills it in, so that its markup may mix with that of other files. */
  readonly isFilledIn: boolean;

  /** `path` leads to the file from the site's folder. */
  constructor(file: string, path: string) {
    super(file);
    this.serverTags = new ServerTags(this.text, file.endsWith('.blade.php'));
    const { masked } = this.serverTags;
    const { root, startTags, repeats } = parseWithTags(masked);
    this.tags = tagsIn(root, contentOf);
    this.isWhole = startTags.some(({ tagName }) => /^(html|head|body)$/.test(tagName));
    const isServed = /^[^.]*\.php$|\.x?html?$/i.test(basename(file));
    const hasServer = this.serverTags.count > 0 || file.endsWith('.php');
    const isPart = TEMPLATE_FOLDER.test(path) || (!this.isWhole && hasServer);
    this.isTemplate = !isServed || isPart || FRONT_MATTER.test(this.text);
    const unplaced = new Map(startTags.map((token) => [token.attrs[0], token]));
    this.#mark(unplaced, repeats);
    this.isFilledIn = this.isTemplate || hasServer;
    const dropped = [...unplaced.values()].find((token) => directivesOf(token).length > 0);
    if (!dropped) return;
    const tag = defaultTreeAdapter.createElement(dropped.tagName, html.NS.HTML, dropped.attrs);
    this.misplaced = { tag, directives: directivesOf(dropped), startTag: '', repeats: [] };
  }

  /** An element's source, from its start tag to its end, with the server's tags hidden. */
  sourceOf({ sourceCodeLocation: location }: Tag): string {
    return this.serverTags.masked.slice(location?.startOffset, location?.endOffset);
  }

  #mark(unplaced: Map<Token.Attribute, Token.TagToken>, repeats: Span[]): void {
    const { masked } = this.serverTags;
    const nearest = new Map<Parent | null, Marked | undefined>();
    for (const tag of this.tags) {
      const parent = nearest.get(tag.parentNode);
      const token = tag.attrs.map((attribute) => unplaced.get(attribute)).find(Boolean);
      if (token) unplaced.delete(token.attrs[0]);
      const directives = token && !isIgnored(parent) ? directivesOf(token) : [];
      const { startOffset = 0, endOffset = 0 } = token?.location ?? {};
      const own = repeats.filter(([start]) => start > startOffset && start < endOffset);
      const startTag = masked.slice(startOffset, endOffset);
      const marked = directives.length
        ? { tag, parent, directives, startTag, repeats: own }
        : undefined;
      if (marked) this.marked.push(marked);
      nearest.set('content' in tag ? (tag.content as Parent) : tag, marked ?? parent);
    }
  }
}

/** An element's directive of that name, if it has one. */
export function directiveOf(element: Marked, name: string): Directive | undefined {
  return element.directives.find((directive) => directive.name === name);
}

/** An element and the marked ones around it, the nearest first. */
export function upFrom(element: Marked | undefined): Marked[] {
  const line: Marked[] = [];
  for (let step = element; step; step = step.parent) line.push(step);
  return line;
}

/** The elements directly inside an element or a template. */
export function childTags(tag: Tag): Tag[] {
  return contentOf(tag).filter(isTag);
}

/** The kind of a form field: an input's `type`, or else the tag's name. */
export function fieldType(tag: Tag): string {
  return tag.tagName === 'input'
    ? (attributeOf(tag, 'type')?.toLowerCase() ?? 'text')
    : tag.tagName;
}

/** Reads an attribute as Alpine does, or gives nothing if it is not Alpine's. */
export function readDirective(
  written: string,
  value: string,
  location: Token.Location,
): Directive | undefined {
  const full = written.replace(/^[@:]/, (sign) => SHORTHANDS[sign]);
  const [, name, argument = '', rest] = /^x-([^:.]+)(?::([^.]*))?(.*)$/.exec(full) ?? [];
  if (!name || name === 'webkit-airplay') return undefined;
  return { name, argument, modifiers: rest.split('.').slice(1), value, written, location };
}

/** Whether markup, such as a string of a script, has attributes for Alpine. */
export function hasDirectives(markup: string): boolean {
  return markup.includes('<') && parseWithTags(markup).startTags.flatMap(directivesOf).length > 0;
}

function directivesOf({ tagName, attrs, location }: Token.TagToken): Directive[] {
  // On a Blade component, `:name` is PHP, and Alpine's is written `::name`.
  const isServerComponent = /^x-|:/.test(tagName);
  return attrs.flatMap(({ name, value }) => {
    if (isServerComponent && /^:[^:]/.test(name)) return [];
    const place = (location as Token.LocationWithAttributes).attrs?.[name];
    return (place && readDirective(name.replace(/^::/, ':'), value, place)) ?? [];
  });
}

function isIgnored(element: Marked | undefined): boolean {
  return upFrom(element).some((step) => directiveOf(step, 'ignore')?.modifiers.length === 0);
}

function parseWithTags(text: string): {
  root: Parent;
  startTags: Token.TagToken[];
  repeats: Span[];
} {
  const repeats: Span[] = [];
  const onParseError = ({ code, startOffset }: { code: string; startOffset: number }): void => {
    if (code !== 'duplicate-attribute') return;
    // The parser tells only where the name ends.
    const name = /(x-|[@:])[^\s"']*$/.exec(
      text.slice(Math.max(startOffset - 200, 0), startOffset),
    )?.[0];
    const value = /^\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)/.exec(text.slice(startOffset))?.[0] ?? '';
    const start = startOffset - (name?.length ?? 0);
    if (name && /[\s"']/.test(text[start - 1])) repeats.push([start, startOffset + value.length]);
  };
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false, onParseError };
  const isDocument = /<(html|head|body)[\s>]/i.test(text);
  const parser = (
    isDocument ? new TagParser(options) : TagParser.getFragmentParser(null, options)
  ) as TagParser;
  parser.tokenizer.write(text, true);
  const root = isDocument ? parser.document : parser.getFragment();
  return { root, startTags: parser.startTags, repeats };
}
