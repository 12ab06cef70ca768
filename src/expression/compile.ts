import { Access, type Evaluate } from './access.js';
import { compileEquality } from './comparison.js';
import { BINARY, IS_DECIDED, UNARY } from './operators.js';
import { Local, type Scope } from './scope.js';
import type { Member, Node, Syntax } from './syntax.js';

/** Turns syntax trees into closures, so that running an expression never looks at its text. */
export class Compiler<Host> extends Access<Host> {
  /** Compiles an expression for its value. */
  readonly value = (node: Syntax): Evaluate<Host> => {
    switch (node.kind) {
      case 'literal':
        return () => node.value;
      case 'name':
        return this.name(node.name);
      case 'template': {
        const parts = node.parts.map(this.value);
        return (scope, host) => parts.reduce((text, part) => `${text}${part(scope, host)}`, '');
      }
      case 'spread':
        return this.value(node.operand);
      case 'array':
        return this.items(node.items);
      case 'object':
        return this.#object(node);
      case 'member':
        return this.member(node);
      case 'call':
        return this.call(node);
      case 'new':
        return this.construction(node);
      case 'chain':
        return this.chain(node);
      case 'unary':
        return this.#unary(node);
      case 'update':
        return this.#update(node);
      case 'binary':
        return this.#binary(node);
      case 'assign':
        return this.#assignment(node);
      case 'ternary': {
        const [test, left, right] = [node.test, node.left, node.right].map(this.value);
        return (scope, host) => (test(scope, host) ? left : right)(scope, host);
      }
      case 'arrow':
        return this.#arrow(node);
      case 'sequence': {
        const items = this.items(node.items);
        return (scope, host) => items(scope, host).pop();
      }
    }
  };

  #object(node: Node<'object'>): Evaluate<Host> {
    const fields = node.fields.map(([key, value]) => ({
      key: key && this.value(key),
      value: this.value(value),
    }));
    return (scope, host) => {
      const object = {};
      for (const { key, value } of fields) {
        if (key) addField(object, key(scope, host), value(scope, host));
        else
          for (const field of Object.entries(value(scope, host) ?? {})) addField(object, ...field);
      }
      return object;
    };
  }

  #arrow({ params, operand }: Node<'arrow'>): Evaluate<Host> {
    const body = this.value(operand);
    return (scope, host) =>
      (...args: unknown[]) =>
        body(
          params.reduce<Scope>((outer, name, at) => new Local(outer, name, args[at]), scope),
          host,
        );
  }

  #unary({ operator, operand }: Node<'unary'>): Evaluate<Host> {
    if (operator === 'delete') {
      const [object, key] = [(operand as Member).object, (operand as Member).key].map(this.value);
      return (scope, host) => this.guard.delete(object(scope, host), String(key(scope, host)));
    }
    const value = this.value(operand);
    const apply = UNARY[operator];
    return (scope, host) => {
      try {
        return apply(value(scope, host) as number);
      } catch (error) {
        const isUnknown = operand.kind === 'name' && error instanceof ReferenceError;
        if (isUnknown && operator === 'typeof') return 'undefined';
        throw error;
      }
    };
  }

  #binary(node: Node<'binary' | 'assign'>): Evaluate<Host> {
    const { operator } = node;
    const [left, right] = [node.left, node.right].map(this.value);
    if (operator === '===' || operator === '!==') {
      const isEqual = compileEquality(node, left, right);
      return operator === '===' ? isEqual : (scope, host) => !isEqual(scope, host);
    }
    return (scope, host) => combine(operator, left(scope, host), right, scope, host);
  }

  #assignment({ operator, left, right }: Node<'binary' | 'assign'>): Evaluate<Host> {
    const target = this.place(left);
    const source = this.value(right);
    return (scope, host) => {
      const place = target(scope, host);
      if (!operator) return this.write(place, source(scope, host));
      const value = this.read(place);
      if (IS_DECIDED[operator]?.(value)) return value;
      return this.write(place, combine(operator, value, source, scope, host));
    };
  }

  #update({ operator, operand, isPrefix }: Node<'update'>): Evaluate<Host> {
    const target = this.place(operand);
    return (scope, host) => {
      const place = target(scope, host);
      let value = this.read(place) as number;
      const before = operator === '++' ? value++ : value--;
      this.write(place, value);
      return isPrefix ? value : before;
    };
  }
}

function addField(object: Record<PropertyKey, unknown>, key: unknown, value: unknown): void {
  // Assigning to `__proto__` would change the prototype. A key that is no string may turn into it.
  if (typeof key === 'string' && !(key in object)) object[key] = value;
  else {
    const field = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key as PropertyKey, field);
  }
}

function combine<Host>(
  operator: string,
  left: unknown,
  right: Evaluate<Host>,
  scope: Scope,
  host: Host,
): unknown {
  const isDecided = IS_DECIDED[operator];
  if (isDecided) return isDecided(left) ? left : right(scope, host);
  return BINARY[operator](left as number, right(scope, host) as number);
}
