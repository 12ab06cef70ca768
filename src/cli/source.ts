import type { ParserError } from 'parse5';
import { attributeOf, isTemplated, type Parent, parseMarkup, type Tag, tagsIn } from './tree.js';

/** A place in a file. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** The place of an index in a text. */
export function positionIn(text: string, index: number): Position {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** An HTML file, parsed as a browser would. */
export class Source {
  readonly file: string;
  readonly text: string;
  readonly root: Parent;
  /** Its elements, without those in templates: what a selector could find. */
  readonly tags: Tag[];
  /** The `href` of its `<base>`. */
  readonly base?: string;
  /** Whether `attune build` has drawn rows or branches into it. */
  readonly isBuilt: boolean;
  /** The attributes that their tag has already, by the offset at which the name ends. */
  readonly #repeats = new Map<number, ParserError>();

  constructor(file: string, text: string) {
    const onParseError = (error: ParserError): void => {
      if (error.code === 'duplicate-attribute') this.#repeats.set(error.startOffset, error);
    };
    const options = { sourceCodeLocationInfo: true, onParseError };
    this.file = file;
    this.text = text;
    this.root = parseMarkup(text, options);
    this.tags = tagsIn(this.root, (node) => node.childNodes);
    this.base = this.valuesOf('base', 'href')[0];
    this.isBuilt =
      text.includes('attune-drawn') &&
      this.tags.some(({ attrs }) => attrs.some(({ name }) => name.endsWith('attune-drawn')));
  }

  /** The values that the elements of one kind have for an attribute. */
  valuesOf(tagName: string, attribute: string): string[] {
    const tags = this.tags.filter((tag) => tag.tagName === tagName);
    return tags.flatMap((tag) => attributeOf(tag, attribute) ?? []);
  }

  /** The attributes that the parser dropped from a tag, as it had them already. */
  repeatsIn(tag: Tag): (Position & { attribute: string })[] {
    if (this.#repeats.size === 0) return [];
    const { startOffset = 0, endOffset = 0 } = tag.sourceCodeLocation?.startTag ?? {};
    const markup = this.text.slice(startOffset, endOffset);
    // A template engine may choose between the two.
    if (isTemplated(markup)) return [];
    return [...markup.matchAll(/[^\s"'/=>]+/g)].flatMap(({ 0: word, index }) => {
      const repeat = this.#repeats.get(startOffset + index + word.length);
      if (!repeat) return [];
      const { startLine: line, startCol: end } = repeat;
      return { line, column: end - word.length, attribute: word.toLowerCase() };
    });
  }

  /** Where an attribute's name starts. */
  positionOf(tag: Tag, attribute: string): Position {
    const found = tag.sourceCodeLocation?.attrs?.[attribute];
    if (found) return { line: found.startLine, column: found.startCol };
    // The parser keeps no place for a tag that it had to imply or copy, as a body after front matter.
    const text = this.text.toLowerCase();
    const start = text.search(new RegExp(`<${tag.tagName.replace(/\W/g, '.')}\\s`));
    return positionIn(text, Math.max(text.indexOf(attribute, start), 0));
  }
}
