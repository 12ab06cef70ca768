const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const NUMBER = /0[xob][\da-f]+|(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[+-]?\d+)?/iy;
const OPERATOR =
  /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>])=?|./suy;
const SPACE = /\s*/y;
/** No token goes on after one of these, so they need no pattern. */
const PUNCTUATION = '()[]{},;:\'"`';
const CURLY_QUOTE = /[\u2018\u2019\u201c-\u201e]/;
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

/** A whole comment, of either kind. */
export const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;

/** Cuts a text into tokens, one ahead of the parser. */
export class Scanner {
  readonly text: string;
  /** The next token. It is empty at the end, and only the opening quote of a string. */
  token = '';
  isName = false;
  isNumber = false;
  tokenStart = 0;
  tokenEnd = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves on, and returns the token that it passed. */
  advance(): string {
    const passed = this.token;
    this.skipSpace();
    this.tokenStart = this.tokenEnd;
    const next = this.text.charAt(this.tokenEnd);
    const isPunctuation = PUNCTUATION.includes(next);
    this.isName = !isPunctuation && this.pass(NAME);
    this.isNumber = !isPunctuation && !this.isName && this.pass(NUMBER);
    if (isPunctuation) this.tokenEnd += next.length;
    else if (!this.isName && !this.isNumber) this.pass(OPERATOR);
    this.token = this.text.slice(this.tokenStart, this.tokenEnd);
    return passed;
  }

  /** Passes the next token if it is `token`. */
  accept(token: string): boolean {
    const isNext = this.token === token;
    if (isNext) this.advance();
    return isNext;
  }

  /** Passes the next token, which must be `token`. */
  expect(token: string): void {
    if (!this.accept(token)) this.unexpected(`Add the missing "${token}".`);
  }

  /** Whether a sticky pattern matches where the next token starts. */
  isAhead(pattern: RegExp): boolean {
    pattern.lastIndex = this.tokenStart;
    return pattern.test(this.text);
  }

  /** Reads the characters after the token, and stops before `quote` or where `stop` matches. */
  readString(quote: string, stop = quote): string {
    const { text } = this;
    let string = '';
    while (text[this.tokenEnd] !== quote && !text.startsWith(stop, this.tokenEnd)) {
      if (this.tokenEnd >= text.length) {
        this.fail(`A string is not closed. Add the missing ${quote}.`);
      }
      string += text[this.tokenEnd] === '\\' ? this.#readEscape() : text[this.tokenEnd++];
    }
    return string;
  }

  #readEscape(): string {
    const start = this.tokenEnd + 1;
    this.pass(ESCAPE);
    const code = this.text.slice(start, this.tokenEnd);
    const isNumbered = code.length > 2;
    if (!isNumbered) return ESCAPED[code] ?? code;
    const point = parseInt(code.replace(/[ux{]/g, ''), 16);
    if (point > LAST_CODE_POINT) this.fail(`There is no character \\${code}. Check the number.`);
    return String.fromCodePoint(point);
  }

  /** Moves on to the token after the next `count` characters. */
  skip(count: number): void {
    this.tokenEnd += count;
    this.advance();
  }

  /** Refuses the next token. */
  unexpected(fix = 'Check the syntax there.'): never {
    const found = this.token ? `"${this.token}" at character ${this.tokenStart + 1}` : 'end';
    const isCurly = CURLY_QUOTE.test(this.token);
    this.fail(
      `Unexpected ${found}. ${isCurly ? `Replace curly quotes with straight ones (').` : fix}`,
    );
  }

  /** Throws a `SyntaxError` whose `offset` is where the next token starts. */
  fail(message: string): never {
    throw Object.assign(new SyntaxError(message), { offset: this.tokenStart });
  }

  skipSpace(): void {
    const next = this.text.charAt(this.tokenEnd);
    const isVisibleASCII = next > ' ' && next <= '~';
    if (next && !isVisibleASCII) this.pass(SPACE);
  }

  /** Passes what a sticky pattern matches after the token, and says whether it has. */
  pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.tokenEnd;
    const isThere = pattern.test(this.text);
    if (isThere) this.tokenEnd = pattern.lastIndex;
    return isThere;
  }
}
