import type { Evaluate } from '../../expression/access.js';
import { cached } from '../../expression/cached.js';
import { Compiler } from '../../expression/compile.js';
import { parse } from '../../expression/parse.js';
import { Local, type Scope } from '../../expression/scope.js';
import type { Binding } from '../registry/binding.js';
import { readBuiltin } from './builtin.js';
import { GUARDED_KEYS, isForbidden, readGuarded, writeGuarded } from './dom-rules.js';

/**
 * A compiled expression of the page.
 *
 * @example
 * const total: Expression = compile('price * count');
 */
export type Expression = Evaluate<Binding>;

const compiler = /* @__PURE__ */ new Compiler<Binding>({
  builtin: readBuiltin,
  isForbidden,
  guardedKeys: GUARDED_KEYS,
  read: readGuarded,
  write: writeGuarded,
});

/**
 * Compiles an expression. Each distinct text is parsed once.
 *
 * @example
 * compile('price * count')(binding.scope, binding);
 */
export const compile: (text: string) => Expression = /* @__PURE__ */ cached((text) =>
  compiler.value(parse(text)),
);

/**
 * Compiles an expression whose result, if it is a signal, is not unwrapped.
 *
 * @example
 * compileHeld('Users.get(id)')(binding.scope, binding); // a signal
 */
export const compileHeld: (text: string) => Expression = /* @__PURE__ */ cached((text) => {
  const place = compiler.place(parse(text));
  return (scope, binding) => place(scope, binding).held();
});

/**
 * Compiles something to do. If it is a bare function, that is called, with the event if any.
 *
 * @example
 * compileAction('count++')(binding, event);
 */
export const compileAction: (text: string) => (binding: Binding, event?: Event) => unknown =
  /* @__PURE__ */ cached((text) => {
    const node = parse(text);
    const scopeFor = ({ scope }: Binding, event?: Event): Scope =>
      event ? new Local(scope, '$event', event) : scope;
    if (!/name|member|arrow|chain/.test(node.kind)) {
      const act = compiler.value(node);
      return (binding, event) => act(scopeFor(binding, event), binding);
    }
    const place = compiler.place(node);
    return (binding, event) => {
      const found = place(scopeFor(binding, event), binding);
      const value = compiler.read(found);
      return typeof value === 'function' ? value.call(found.holder, event) : value;
    };
  });

/**
 * Compiles a name or a member into the function that assigns to it.
 *
 * @example
 * compileAssignment('form.email')(binding, field.value);
 */
export const compileAssignment: (text: string) => (binding: Binding, value: unknown) => void =
  /* @__PURE__ */ cached((text) => {
    const node = parse(text);
    if (node.kind !== 'name' && node.kind !== 'member') {
      throw new SyntaxError(
        `"${text}" cannot be assigned to. Use a name, or a member such as form.email.`,
      );
    }
    const place = compiler.place(node);
    return (binding, value) => void compiler.write(place(binding.scope, binding), value);
  });

/**
 * Compiles a name or a member into what finds its place. The place stays the same when the
 * variables that led to it change.
 *
 * @example
 * const title = compilePlace('editing.title')(binding);
 */
export function compilePlace(
  text: string,
): (binding: Binding) => { read(): unknown; write(value: unknown): void } {
  const find = compiler.place(parse(text));
  return (binding) => {
    const place = find(binding.scope, binding);
    return { read: () => compiler.read(place), write: (value) => compiler.write(place, value) };
  };
}

/**
 * The value of an expression at a binding.
 *
 * @example
 * evaluate(binding, 'user.name');
 */
export function evaluate(binding: Binding, text: string): unknown {
  return compile(text)(binding.scope, binding);
}
