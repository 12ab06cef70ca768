import { Parser } from '../parser.js';
import { COMMENT } from '../scanner.js';
import type { Field, Node, Syntax } from '../syntax.js';
import type { Context, StepsReader } from './awaits.js';
import { parseArrowBody, parseFunction, parseMarkedField, parseMethod } from './parse-functions.js';
import { parseProgram } from './parse-program.js';

const OPEN_COMMENT = /\/\*/y;
const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** `async`, `get` and `set` are also fine names for variables and fields. */
const ASYNC = /async[ \t]*(function\b|(\([^()]*\)|[ \t][\p{ID_Continue}$]+)\s*=>)/uy;
const MARKED_FIELD = /(get|set|async)(\s+[^\s:,(}/]|['"[])/y;
const PREFIX_UPDATE = /(\+\+|--)\s*[\p{ID_Start}$_(]/uy;

/** The parser that also reads comments, line breaks, statements, functions and `await`. */
export class StepsParser extends Parser implements StepsReader {
  context: Context = { canAwait: this.isAction, hasThis: false, isHandler: this.isAction };
  isOnNewLine = false;
  readonly strayAwaits = new Set<Node<'await'>>();
  readonly #hasLines = LINE_BREAK.test(this.text);
  #endedByLineBreak = false;
  #isAsyncArrow = false;
  /** Where the token after the last `=> { … }` starts. */
  #afterArrowBlock = -1;

  override skipSpace(): void {
    const start = this.tokenEnd;
    super.skipSpace();
    while (this.text[this.tokenEnd] === '/' && this.#skipComment()) super.skipSpace();
    this.isOnNewLine = this.#hasLines && LINE_BREAK.test(this.text.slice(start, this.tokenEnd));
  }

  override parseProgram(): Syntax {
    return this.token ? parseProgram(this, () => this.#endedByLineBreak) : super.parseProgram();
  }

  override endStep(): void {
    if (this.token === '}') return;
    if (this.isOnNewLine && this.token && this.token !== ';') this.#endedByLineBreak = true;
    else super.endStep();
  }

  override parseUnary(): Syntax {
    if (this.token !== 'await') return super.parseUnary();
    if (!this.context.canAwait) {
      this.unexpected('It works in a handler, or in a function that is marked async.');
    }
    this.context.hasAwaited = true;
    const offset = this.tokenStart;
    this.advance();
    const operand = this.nested(() => this.parseUnary());
    const node: Syntax = { kind: 'await', operand, offset };
    this.strayAwaits.add(node);
    return node;
  }

  /** A `++` at the start of a line belongs to what follows it. */
  override parsePostfix(node = this.parseChain()): Syntax {
    return this.isOnNewLine && this.isAhead(PREFIX_UPDATE) ? node : super.parsePostfix(node);
  }

  /** A bracket after an arrow's block starts the next step. */
  override parseChain(node = this.parsePrimary(), canSkip?: boolean): Syntax {
    return this.tokenStart === this.#afterArrowBlock ? node : super.parseChain(node, canSkip);
  }

  override parsePrimary(): Syntax {
    if (this.token === 'this') return this.#parseThis();
    const isAsync = this.token === 'async' && this.isAhead(ASYNC);
    if (isAsync) this.advance();
    if (this.accept('function')) return parseFunction(this, isAsync);
    this.#isAsyncArrow ||= isAsync;
    return super.parsePrimary();
  }

  override parseArrowBody(params: string[]): Syntax {
    const isAsync = this.#isAsyncArrow;
    const hasBlock = this.token === '{';
    this.#isAsyncArrow = false;
    const body = parseArrowBody(this, params, isAsync);
    if (hasBlock) this.#afterArrowBlock = this.tokenStart;
    return body;
  }

  override parseField(): Field {
    return this.isAhead(MARKED_FIELD) ? parseMarkedField(this) : super.parseField();
  }

  override parseFieldValue(): Syntax {
    return this.token === '(' ? parseMethod(this, false) : super.parseFieldValue();
  }

  #skipComment(): boolean {
    if (this.pass(COMMENT)) return true;
    if (this.pass(OPEN_COMMENT)) this.fail('A comment is not closed. Add the missing */.');
    return false;
  }

  #parseThis(): Syntax {
    if (!this.context.hasThis) this.unexpected('It works in a method. For the element, write $el.');
    return { kind: 'name', offset: this.tokenStart, name: this.advance() };
  }
}
