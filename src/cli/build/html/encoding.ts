import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { decodeText } from '../../../services/requests/encodings.js';

/** The text of a page, with the way back to its bytes. */
export interface DecodedPage {
  text: string;
  /** Whether the page says that it is Unicode. In any other, only ASCII is sure to be read right. */
  isUnicode: boolean;
  encode(text: string): Uint8Array;
  /** What a browser would make of a text, once it is encoded. */
  reread(text: string): string;
}

const BYTE_ORDER_MARK = '\ufeff';
const MULTIBYTE = /^(gbk|gb18030|big5|euc-jp|iso-2022-jp|shift_jis|euc-kr)$/;

/** Reads a page as a browser would, and remembers how. */
export function decodePage(bytes: Uint8Array): DecodedPage {
  let used = { encoding: 'utf-8', isGuess: true };
  class NotingDecoder extends StandardDecoder {
    override decode(input: ArrayBuffer): string {
      const text = super.decode(input);
      used = { encoding: this.encoding, isGuess: this.fatal };
      return text;
    }
  }
  const text = decodeText(new Uint8Array(bytes).buffer, 'text/html', NotingDecoder);
  const { encoding, isGuess } = used;
  const start = new StandardDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, 4));
  const mark = start.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const encode = encoderFor(encoding);
  return {
    text,
    isUnicode: encoding.startsWith('utf-') && !isGuess,
    encode: (changed) => encode(mark + changed),
    reread: (changed) => new StandardDecoder(encoding).decode(encode(mark + changed)),
  };
}

/** A character as HTML can write it in any encoding. */
export function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function encoderFor(encoding: string): (text: string) => Uint8Array {
  if (encoding === 'utf-8') return (text) => Buffer.from(text);
  if (encoding === 'utf-16le') return (text) => Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return (text) => Buffer.from(text, 'utf16le').swap16();
  const create = MULTIBYTE.test(encoding) ? createMultibyteEncoder : createSinglebyteEncoder;
  const encode = create(encoding);
  const writable = (character: string): string =>
    Try_.sync(() => encode(character))[0] ? character : characterReference(character);
  return (text) => encode(text.replace(/\P{ASCII}/gu, writable));
}
