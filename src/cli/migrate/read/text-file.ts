import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { Try_ } from '../../../kernel/queue/try.js';
import { decodePage } from '../../build/html/encoding.js';

/** A file of the site, with the changes that are planned for it. */
export class TextFile {
  readonly file: string;
  readonly text: string;
  readonly changes: MagicString;
  /** The line end that the file uses. */
  readonly lineEnd: string;
  /** Whether it can be written again with every other byte as it was. */
  readonly isRewritable: boolean;
  readonly encode: (text: string) => Uint8Array;

  constructor(file: string) {
    const bytes = readFileSync(file);
    const { text, encode } = decodePage(bytes);
    this.file = file;
    this.text = text;
    this.encode = encode;
    this.changes = new MagicString(text);
    this.lineEnd = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
    this.isRewritable = Try_.sync(() => bytes.equals(encode(text)))[0] ?? false;
  }

  /** An offset, as `file:line`. */
  placeOf(offset: number): string {
    return `${this.file}:${this.text.slice(0, offset).split(/\r\n?|\n/).length}`;
  }

  /** The white space before an offset, if that starts its line. */
  indentAt(offset: number): string | undefined {
    let start = offset;
    while (/[ \t]/.test(this.text[start - 1] ?? '')) start--;
    const startsLine = start === 0 || /[\r\n]/.test(this.text[start - 1]);
    return startsLine ? this.text.slice(start, offset) : undefined;
  }
}
