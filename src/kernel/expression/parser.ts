import { precedenceOf } from './operators.js';
import { Scanner } from './scanner.js';
import { type Field, literal, type Syntax, sequence } from './syntax.js';

const LONGEST = 20_000;
const DEEPEST = 200;
const TOO_BIG = 'Put data in $json() and logic in provide().';
/** The fix for JavaScript that Attune cannot read. */
export const NOT_SUPPORTED =
  'Expressions do not have that. Put it in a function, and provide() it.';

const LITERALS: Record<string, unknown> = { true: true, false: false, null: null };
const PREFIX = /^([-+!~]|typeof|void|delete)$/;
const UPDATE = /^(\+\+|--)$/;
const ASSIGNMENT = /^([-+*/%&|^]|\*\*|&&|\|\||\?\?|<<|>>>?)?=$/;
const RESERVED =
  /^(\/|this|function|class|await|if|else|for|while|return|var|let|const|import|throw)$/;
/** Matches in a label that has a comma or a line break before it: `a(), keydown: b()`. */
const IN_NEXT_LABEL = /(?<=[,\n][\w\s.+-]+)[\w .+-]*:/y;

/** Recursive descent: each method reads one level of the grammar, the loosest first. */
export class Parser extends Scanner {
  /** Whether the text is something to do, such as a handler, and not a value to show. */
  readonly isAction: boolean;
  #depth = 0;

  constructor(text: string, isAction: boolean) {
    super(text);
    this.isAction = isAction;
  }

  parseText(): Syntax {
    if (this.text.length > LONGEST) {
      this.fail(`The text is over ${LONGEST} characters long. ${TOO_BIG}`);
    }
    this.advance();
    return this.parseProgram();
  }

  parseProgram(): Syntax {
    const items: Syntax[] = [];
    do {
      items.push(this.parseExpression());
      this.endStep();
    } while (this.token);
    return sequence(items);
  }

  /** Passes the `;` after a step, which only the last may lack. */
  endStep(): void {
    if (this.token && this.token !== ';') {
      this.unexpected(
        this.isAhead(IN_NEXT_LABEL)
          ? 'Separate label: value pairs with ";", not with a comma or a line break.'
          : 'Put text in single quotes, or add what is missing.',
      );
    }
    while (this.token === ';') this.advance();
  }

  parseExpression(): Syntax {
    const items = [this.parseAssignment()];
    while (this.accept(',')) items.push(this.parseAssignment());
    return sequence(items);
  }

  parseAssignment(): Syntax {
    return this.nested(() => {
      const node = this.#parseBinary(0);
      if (this.accept('?')) {
        const left = this.parseAssignment();
        this.expect(':');
        return { kind: 'ternary', test: node, left, right: this.parseAssignment() };
      }
      if (!ASSIGNMENT.test(this.token)) return node;
      const left = this.#assignable(node);
      const operator = this.advance().slice(0, -1);
      return { kind: 'assign', operator, left, right: this.parseAssignment() };
    });
  }

  /** Reads the operators that bind more tightly than `level`. */
  #parseBinary(level: number, left = this.parseUnary()): Syntax {
    const precedence = precedenceOf(this.token);
    if (precedence <= level) return left;
    return this.nested(() => {
      const operator = this.advance();
      // Only `**` groups from the right.
      const right = this.#parseBinary(operator === '**' ? precedence - 1 : precedence);
      return this.#parseBinary(level, { kind: 'binary', operator, left, right });
    });
  }

  parseUnary(): Syntax {
    const isPrefix = UPDATE.test(this.token);
    if (!isPrefix && !PREFIX.test(this.token)) return this.parsePostfix();
    const operator = this.advance();
    const operand = this.nested(() => this.parseUnary());
    if (isPrefix) return { kind: 'update', operator, operand: this.#assignable(operand), isPrefix };
    if (operator !== 'delete') return { kind: 'unary', operator, operand };
    if (operand.kind !== 'member') this.fail('Write delete object.key.');
    return { kind: 'delete', operand };
  }

  parsePostfix(node = this.parseChain()): Syntax {
    if (!UPDATE.test(this.token)) return node;
    const operand = this.#assignable(node);
    return { kind: 'update', operator: this.advance(), operand, isPrefix: false };
  }

  /** Reads a value with the members and calls that follow it. */
  parseChain(node = this.parsePrimary(), canSkip = false): Syntax {
    const optional = this.accept('?.');
    let link: Syntax;
    if (this.accept('(')) {
      link = { kind: 'call', callee: node, items: this.parseItems(')'), optional };
    } else if (this.accept('[')) {
      link = { kind: 'member', object: node, key: this.parseUntil(']'), optional };
    } else if (optional || this.accept('.')) {
      link = { kind: 'member', object: node, key: literal(this.parseName()), optional };
    } else {
      return canSkip ? { kind: 'chain', operand: node } : node;
    }
    return this.nested(() => this.parseChain(link, canSkip || optional));
  }

  parsePrimary(): Syntax {
    const { token } = this;
    if (token === '"' || token === "'") {
      const string = this.readString(token);
      this.skip(1);
      return literal(string);
    }
    if (token === '`') return this.#parseTemplate();
    if (this.accept('new')) return this.#parseNew();
    if (this.accept('[')) return { kind: 'array', items: this.parseItems(']') };
    if (this.accept('{')) {
      return { kind: 'object', fields: this.parseList('}', () => this.parseField()) };
    }
    if (this.accept('(')) {
      const items = this.parseList(')', () => this.parseAssignment());
      return this.token === '=>' || items.length === 0 ? this.#parseArrow(items) : sequence(items);
    }
    if (this.isNumber) return literal(Number(this.advance().replaceAll('_', '')));
    if (RESERVED.test(token)) this.unexpected(NOT_SUPPORTED);
    if (!this.isName) this.unexpected('A value is missing.');
    if (Object.hasOwn(LITERALS, token)) return literal(LITERALS[this.advance()]);
    const node: Syntax = { kind: 'name', offset: this.tokenStart, name: this.advance() };
    return this.token === '=>' ? this.#parseArrow([node]) : node;
  }

  #parseTemplate(): Syntax {
    const parts = [literal(this.readString('`', '${'))];
    while (this.text[this.tokenEnd] !== '`') {
      this.skip('${'.length);
      parts.push(this.parseExpression());
      // The brace is not passed like a token, since what follows it is text.
      if (this.token !== '}') this.expect('}');
      parts.push(literal(this.readString('`', '${')));
    }
    this.skip(1);
    return { kind: 'template', parts };
  }

  #parseNew(): Syntax {
    const name = this.parseName();
    const member = this.accept('.') ? this.parseName() : undefined;
    const items = this.accept('(') ? this.parseItems(')') : [];
    return { kind: 'new', name, member, items };
  }

  parseField(): Field {
    if (this.accept('...')) return { value: this.parseAssignment() };
    const { token, isName, tokenStart } = this;
    const key = this.parseKey();
    if (isName && this.token !== ':' && this.token !== '(') {
      return { key, value: { kind: 'name', offset: tokenStart, name: token } };
    }
    return { key, value: this.parseFieldValue() };
  }

  parseKey(): Syntax {
    if (this.isName) return literal(this.advance());
    if (this.accept('[')) return this.parseUntil(']');
    return this.isNumber || /['"]/.test(this.token) ? this.parsePrimary() : this.unexpected();
  }

  parseFieldValue(): Syntax {
    this.expect(':');
    return this.parseAssignment();
  }

  #parseArrow(items: Syntax[]): Syntax {
    const params = items.map((item) => this.parameterName(item));
    this.expect('=>');
    return { kind: 'arrow', params, operand: this.parseArrowBody(params) };
  }

  parameterName(node: Syntax): string {
    if (node.kind === 'name') return node.name;
    this.fail('A parameter must be a plain name. Write (pair) => pair[0].');
  }

  parseArrowBody(_params: string[]): Syntax {
    if (this.token === '{') this.unexpected('Write () => (a, b), or () => ({ … }) for an object.');
    return this.parseAssignment();
  }

  /** Reads arguments, or the items of an array. */
  parseItems(closer: string): Syntax[] {
    return this.parseList(closer, () =>
      this.accept('...')
        ? { kind: 'spread', operand: this.parseAssignment() }
        : this.parseAssignment(),
    );
  }

  parseList<T>(closer: string, parseItem: () => T): T[] {
    const items: T[] = [];
    while (this.token !== closer) {
      items.push(parseItem());
      if (!this.accept(',')) break;
    }
    this.expect(closer);
    return items;
  }

  parseUntil(closer: string): Syntax {
    const node = this.parseExpression();
    this.expect(closer);
    return node;
  }

  parseName(): string {
    return this.isName ? this.advance() : this.unexpected('A name is missing.');
  }

  #assignable(node: Syntax): Syntax {
    if (node.kind === 'name' || node.kind === 'member') return node;
    this.unexpected('Only a variable or a member can be assigned to.');
  }

  /** Reads one level deeper. Each link of a chain is a level, as its tree is that deep. */
  nested<T = Syntax>(read: () => NoInfer<T>): T {
    if (this.#depth >= DEEPEST) {
      this.fail(`The expression is over ${DEEPEST} levels deep. ${TOO_BIG}`);
    }
    this.#depth++;
    const node = read();
    this.#depth--;
    return node;
  }
}
