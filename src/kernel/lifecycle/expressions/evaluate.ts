import { cached } from '../../expression/cached.js';
import { createCompiler } from '../../expression/compile.js';
import type { Compiler } from '../../expression/compiler.js';
import { parse } from '../../expression/parse.js';
import { assign, compileCalling, compilePlace as placeOf } from '../../expression/places.js';
import { Local, type Scope } from '../../expression/scope.js';
import type { Syntax } from '../../expression/syntax.js';
import type { Binding } from '../registry/binding.js';
import { readBuiltin } from './builtin.js';
import { noteActing, watchPromise } from './call.js';
import { GUARDED_KEYS, isForbidden, readGuarded, writeGuarded } from './dom-rules.js';

/** A compiled expression of the page. */
export type Expression = (scope: Scope, binding: Binding) => unknown;

/** Something to do at a binding, such as a handler. */
export type Action = (binding: Binding, event?: Event) => unknown;

/** The compiler of the page's expressions, which obey the rules of the DOM's writers. */
export const compiler: Compiler = /* @__PURE__ */ createCompiler({
  builtin: readBuiltin,
  isForbidden,
  guardedKeys: GUARDED_KEYS,
  read: readGuarded,
  write: writeGuarded,
  watch: watchPromise,
  resume: noteActing,
});

/** Compiles an expression. Each distinct text is parsed once. */
export const compile: (text: string) => Expression = /* @__PURE__ */ cached((text) =>
  compiler.compile(parse(text)),
);

/** Compiles an expression whose result, if it is a signal, is not unwrapped. */
export const compileHeld: (text: string) => Expression = /* @__PURE__ */ cached((text) => {
  const place = placeOf(parse(text), compiler);
  return (scope, binding) => place(scope, binding).held();
});

/** Compiles something to do. If it is a bare function, that is called, with the event if any. */
export const compileAction: (text: string) => Action = /* @__PURE__ */ cached((text) =>
  actionOf(parse(text, true)),
);

/** The same for a text that is parsed already. */
export function actionOf(node: Syntax): Action {
  const act = compileCalling(node, compiler);
  return (binding, event) =>
    act(event ? new Local(binding.scope, '$event', event) : binding.scope, binding);
}

/** Compiles a variable or a member into the function that assigns to it. */
export const compileAssignment: (text: string) => (binding: Binding, value: unknown) => void =
  /* @__PURE__ */ cached((text) => {
    const node = parse(text);
    if (node.kind !== 'name' && node.kind !== 'member') {
      throw new SyntaxError(
        `"${text}" cannot be assigned to. Use a variable, or a member such as form.email.`,
      );
    }
    const place = placeOf(node, compiler);
    return (binding, value) => void assign(place(binding.scope, binding), value);
  });

/**
 * Compiles a name or a member into what finds its place. The place stays the same when the
 * variables that led to it change.
 */
export const compilePlace: (
  text: string,
) => (binding: Binding) => { read(): unknown; write(value: unknown): void } =
  /* @__PURE__ */ cached((text) => {
    const find = placeOf(parse(text), compiler);
    return (binding) => {
      const place = find(binding.scope, binding);
      return {
        read: () => compiler.guard.admit(place.held()),
        write: (value) => assign(place, value),
      };
    };
  });

/** The value of an expression at a binding. */
export function evaluate(binding: Binding, text: string): unknown {
  return compile(text)(binding.scope, binding);
}
