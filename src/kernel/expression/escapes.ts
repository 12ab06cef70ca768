import { extendParser } from './parse.js';

const ESCAPE = /\\(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)?/sy;
const LAST_CODE_POINT = 0x10ffff;
const ESCAPED: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** Adds the backslash to strings. */
export function install(): void {
  extendParser(
    (Base) =>
      class extends Base {
        override readEscape(): string {
          const code = this.consume(ESCAPE).slice(1);
          const isNumbered = code.length > 2;
          if (!isNumbered) return ESCAPED[code] ?? code;
          const point = parseInt(code.replace(/[ux{]/g, ''), 16);
          if (point > LAST_CODE_POINT) {
            this.fail(`There is no character \\${code}. Check the number.`);
          }
          return String.fromCodePoint(point);
        }
      },
  );
}
