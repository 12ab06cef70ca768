const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const NUMBER = /0[xob][\da-f]+|(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[+-]?\d+)?/iy;
const OPERATOR =
  /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>])=?|./suy;
const SPACE = /\s*/y;
const ESCAPE = /\\(u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)/sy;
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

/** A syntax error that knows where in the text it is. */
export interface PlacedError extends SyntaxError {
  offset: number;
}

/** Cuts an expression into tokens, one ahead of the parser. */
export class Scanner {
  /** The next token. It is empty at the end, and only the opening quote of a string. */
  token = '';
  kind: 'name' | 'number' | 'sign' = 'sign';
  readonly #text: string;
  #start = 0;
  #end = 0;

  constructor(text: string) {
    this.#text = text;
    this.next();
  }

  /** Moves on, and returns the token that it passed. */
  next(): string {
    const passed = this.token;
    this.#take(SPACE);
    this.#start = this.#end;
    const name = this.#take(NAME);
    const number = name ? '' : this.#take(NUMBER);
    this.kind = name ? 'name' : number ? 'number' : 'sign';
    this.token = name || number || this.#take(OPERATOR);
    return passed;
  }

  /** Passes the next token if it is `token`. */
  accept(token: string): boolean {
    return this.token === token && !!this.next();
  }

  expect(token: string): void {
    if (!this.accept(token)) this.unexpected(`Add the missing "${token}".`);
  }

  /** Reads the characters after the token up to `quote` or a template's `${`, and says which. */
  quoted(quote: string): [text: string, isClosed: boolean] {
    let text = '';
    for (;;) {
      const escaped = this.#take(ESCAPE);
      const character = escaped ? '' : this.#text[this.#end++];
      if (character === undefined) this.fail(`A string is not closed. Add the missing ${quote}.`);
      const opensHole = quote === '`' && character === '$' && this.#text[this.#end] === '{';
      if (opensHole) this.#end++;
      if (opensHole || character === quote) {
        this.next();
        return [text, !opensHole];
      }
      text += character || this.#unescape(escaped.slice(1));
    }
  }

  unexpected(fix = 'Check the syntax there.'): never {
    const found = this.token ? `"${this.token}" at character ${this.#start + 1}` : 'end';
    const isCurly = /[‘’“”„]/.test(this.token);
    this.fail(
      `Unexpected ${found}. ${isCurly ? `Replace curly quotes with straight ones (').` : fix}`,
    );
  }

  fail(message: string): never {
    throw Object.assign(new SyntaxError(message), { offset: this.#start });
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#end;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.#end += found.length;
    return found;
  }

  #unescape(code: string): string {
    if (code.length < 3) return ESCAPED[code] ?? code;
    const point = parseInt(code.replace(/[ux{]/g, ''), 16);
    if (point > 0x10ffff) this.fail(`There is no character \\${code}. Check the number.`);
    return String.fromCodePoint(point);
  }
}
