import { Scanner } from './scanner.js';
import type { Syntax } from './syntax.js';

const LONGEST = 20_000;
const DEEPEST = 200;
const TOO_BIG = 'Put data in $json() and logic in provide().';
const NOT_HERE = 'Expressions do not have that. Put it in a function, and provide() it.';

/** The binary operators, from the loosest to the tightest. */
const LEVELS = '??,||,&&,|,^,&,== != === !==,< > <= >= in instanceof,<< >> >>>,+ -,* / %,**';
const LITERALS: Record<string, unknown> = { true: true, false: false, null: null };
const UNARY = /^([-+!~]|typeof|void|delete)$/;
const ASSIGNMENT = /^([-+*/%&|^]|\*\*|&&|\|\||\?\?|<<|>>>?)?=$/;
const KEYWORD = /^(this|function|class|await|if|else|for|while|return|var|let|const|import|throw)$/;

let precedence: Map<string, number> | undefined;

/** Parses a subset of JavaScript, or throws a `SyntaxError` with the cause, the fix and an offset. */
export function parse(text: string): Syntax {
  precedence ??= new Map(
    LEVELS.split(',').flatMap((level, at) => level.split(' ').map((sign) => [sign, at + 1])),
  );
  const parser = new Parser(text);
  if (text.length > LONGEST) parser.fail(`The text is over ${LONGEST} characters long. ${TOO_BIG}`);
  return parser.statements();
}

const literal = (value: unknown): Syntax => ({ kind: 'literal', value });
const sequence = (items: Syntax[]): Syntax => (items[1] ? { kind: 'sequence', items } : items[0]);

/** Recursive descent: each method reads one level of the grammar, the loosest first. */
class Parser extends Scanner {
  #depth = 0;

  statements(): Syntax {
    const items: Syntax[] = [];
    do {
      items.push(this.#expression());
      if (this.token && this.token !== ';')
        this.unexpected('Put text in single quotes, or add what is missing.');
      while (this.accept(';'));
    } while (this.token);
    return sequence(items);
  }

  #expression(): Syntax {
    const items: Syntax[] = [];
    do items.push(this.#assignment());
    while (this.accept(','));
    return sequence(items);
  }

  #assignment(): Syntax {
    const depth = this.#descend();
    let node = this.#binary(0);
    if (this.accept('?')) {
      const left = this.#assignment();
      this.expect(':');
      node = { kind: 'ternary', test: node, left, right: this.#assignment() };
    } else if (ASSIGNMENT.test(this.token)) {
      const left = this.#target(node);
      node = {
        kind: 'assign',
        left,
        operator: this.next().slice(0, -1),
        right: this.#assignment(),
      };
    }
    this.#depth = depth;
    return node;
  }

  #binary(looserThan: number): Syntax {
    const depth = this.#depth;
    let left = this.#unary();
    for (let level: number; (level = precedence!.get(this.token) ?? 0) > looserThan; ) {
      this.#descend();
      const operator = this.next();
      const right = this.#binary(operator === '**' ? level - 1 : level);
      left = { kind: 'binary', operator, left, right };
    }
    this.#depth = depth;
    return left;
  }

  #unary(): Syntax {
    const isUpdate = (): boolean => this.token === '++' || this.token === '--';
    if (isUpdate() || UNARY.test(this.token)) {
      this.#descend();
      const isPrefix = isUpdate();
      const operator = this.next();
      const operand = this.#unary();
      if (isPrefix) return { kind: 'update', operator, operand: this.#target(operand), isPrefix };
      if (operator === 'delete' && operand.kind !== 'member') this.fail('Write delete object.key.');
      return { kind: 'unary', operator, operand };
    }
    const operand = this.#chain();
    if (!isUpdate()) return operand;
    return {
      kind: 'update',
      operand: this.#target(operand),
      operator: this.next(),
      isPrefix: false,
    };
  }

  #chain(): Syntax {
    const depth = this.#depth;
    let node = this.#primary();
    for (let canSkip = false; ; this.#descend()) {
      const optional = this.accept('?.');
      canSkip ||= optional;
      if (this.accept('('))
        node = { kind: 'call', callee: node, items: this.#items(')'), optional };
      else if (this.accept('['))
        node = { kind: 'member', object: node, key: this.#until(']'), optional };
      else if (optional || this.accept('.')) {
        node = { kind: 'member', object: node, key: literal(this.#name()), optional };
      } else {
        this.#depth = depth;
        return canSkip ? { kind: 'chain', operand: node } : node;
      }
    }
  }

  #primary(): Syntax {
    const { token, kind } = this;
    if (token === '"' || token === "'") return literal(this.quoted(token)[0]);
    if (token === '`') return this.#template();
    if (this.accept('[')) return { kind: 'array', items: this.#items(']') };
    if (this.accept('{')) return { kind: 'object', fields: this.#list('}', () => this.#field()) };
    if (this.accept('(')) {
      const items = this.#list(')', () => this.#assignment());
      return this.token === '=>' || !items[0] ? this.#arrow(items) : sequence(items);
    }
    if (kind === 'number') return literal(Number(this.next().replaceAll('_', '')));
    if (token === '/' || KEYWORD.test(token)) this.unexpected(NOT_HERE);
    if (this.accept('new')) {
      const name = this.#name();
      const member = this.accept('.') ? this.#name() : undefined;
      return { kind: 'new', name, member, items: this.accept('(') ? this.#items(')') : [] };
    }
    if (kind !== 'name') this.unexpected('A value is missing.');
    if (Object.hasOwn(LITERALS, token)) return literal(LITERALS[this.next()]);
    const node: Syntax = { kind, name: this.next() };
    return this.token === '=>' ? this.#arrow([node]) : node;
  }

  #template(): Syntax {
    const parts: Syntax[] = [];
    for (;;) {
      const [text, isClosed] = this.quoted('`');
      parts.push(literal(text));
      if (isClosed) return { kind: 'template', parts };
      parts.push(this.#expression());
      if (this.token !== '}') this.expect('}');
    }
  }

  #field(): [Syntax | undefined, Syntax] {
    if (this.accept('...')) return [undefined, this.#assignment()];
    const { token, kind } = this;
    let key: Syntax;
    if (kind === 'name') key = literal(this.next());
    else if (this.accept('[')) key = this.#until(']');
    else key = kind === 'number' || /['"]/.test(token) ? this.#primary() : this.unexpected();
    if (this.accept(':')) return [key, this.#assignment()];
    if (this.token === '(' || (/^[gs]et$/.test(token) && this.kind === 'name'))
      this.unexpected('For a getter, use at-derived. For a method, use an arrow, or provide() it.');
    return kind === 'name' ? [key, { kind, name: token }] : this.unexpected('Add the missing ":".');
  }

  #arrow(items: Syntax[]): Syntax {
    const params = items.map((item) =>
      item.kind === 'name'
        ? item.name
        : this.fail('A parameter must be a plain name. Write (pair) => pair[0].'),
    );
    this.expect('=>');
    if (this.token === '{') this.unexpected('Write () => (a, b), or () => ({ … }) for an object.');
    return { kind: 'arrow', params, operand: this.#assignment() };
  }

  #items(close: string): Syntax[] {
    return this.#list(close, () =>
      this.accept('...') ? { kind: 'spread', operand: this.#assignment() } : this.#assignment(),
    );
  }

  #list<T>(close: string, readItem: () => T): T[] {
    const items: T[] = [];
    while (this.token !== close) {
      items.push(readItem());
      if (!this.accept(',')) break;
    }
    this.expect(close);
    return items;
  }

  #until(close: string): Syntax {
    const node = this.#expression();
    this.expect(close);
    return node;
  }

  #name(): string {
    return this.kind === 'name' ? this.next() : this.unexpected('A name is missing.');
  }

  #target(node: Syntax): Syntax {
    if (node.kind === 'name' || node.kind === 'member') return node;
    return this.unexpected('Only a name or a member can be assigned to.');
  }

  /** Chains count as depth too, since their tree is as deep as they are long. */
  #descend(): number {
    if (this.#depth >= DEEPEST)
      this.fail(`The expression is over ${DEEPEST} levels deep. ${TOO_BIG}`);
    return this.#depth++;
  }
}
