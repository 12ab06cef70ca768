import { fire } from '../queue/fire.js';
import { refuse } from '../queue/report.js';
import { callMethod } from '../signals/identity.js';
import { untrack } from '../signals/owner.js';
import { isData, plainOf } from '../signals/reactive.js';
import type { Compiler, Evaluate } from './compiler.js';
import { outOfReach } from './guard.js';
import { findScope, writeSignal } from './scope.js';
import type { Node, Syntax } from './syntax.js';

/** What an expression stands for, before it is read: something to call, or to assign to. */
export interface Place {
  /** What is there. It has not passed the guard, so a signal is not unwrapped. */
  held(): unknown;
  put?(value: unknown): void;
  /** `this`, for a call. */
  holder?: unknown;
}

/** What the rest of a chain gives once a `?.` has met `null` or `undefined`. */
const SKIPPED = /* @__PURE__ */ Symbol();

/** Compiles an expression for the place that it stands for. */
export function compilePlace(node: Syntax, compiler: Compiler): Evaluate<Place> {
  const { guard, compile } = compiler;
  if (node.kind === 'name') {
    const { name } = node;
    return (scope, host) => {
      const found = findScope(scope, name);
      return {
        held: () => (found ? found.get(name) : guard.readGlobal(name, host)),
        put: (value) => (found ? found.set(name, value) : outOfReach(`Changing "${name}"`)),
        holder: found?.holderOf?.(name),
      };
    };
  }
  if (node.kind === 'chain') {
    const chain = compilePlace(node.operand, compiler);
    return (scope, host) => {
      const { held, holder } = chain(scope, host);
      return { held: () => unlessSkipped(held()), holder };
    };
  }
  if (node.kind !== 'member') {
    const evaluate = node.kind === 'call' ? compileResult(node, compiler) : compile(node);
    return (scope, host) => ({ held: () => evaluate(scope, host) });
  }
  const [object, key] = [node.object, node.key].map(compile);
  return (scope, host) => {
    const holder = object(scope, host);
    if (isSkipped(node, holder)) return { held: () => SKIPPED };
    // Converted once, so that a `toString` cannot give the guard one key and the object another.
    const name = String(key(scope, host));
    if ((DEV || IS_DRAWING) && node.key.kind === 'literal') noteIfMissing(holder, name, host);
    return {
      held: () => guard.read(holder, name),
      put: (value) => guard.write(holder, name, value),
      holder,
    };
  };
}

/** Assigns to a place, or to the signal that it holds, and returns the value. */
export function assign(place: Place, value: unknown): unknown {
  if (!place.put) {
    refuse('This cannot be assigned to. Use a variable, or a member such as form.email.');
  }
  if (!writeSignal(untrack(place.held), value)) place.put(value);
  return value;
}

/** Compiles `open`. */
export function compileName({ name }: Node<'name'>, { guard }: Compiler): Evaluate {
  return (scope, host) => {
    const found = findScope(scope, name);
    return guard.admit(found ? found.get(name) : guard.readGlobal(name, host));
  };
}

/** Compiles `user.name`. A fixed, harmless key is the usual case, and needs no `Place`. */
export function compileMember(node: Node<'member'>, compiler: Compiler): Evaluate {
  const { guard, compile } = compiler;
  const key = node.key.kind === 'literal' ? String(node.key.value) : undefined;
  if (key === undefined || guard.isGuarded(key)) {
    const place = compilePlace(node, compiler);
    return (scope, host) => guard.admit(place(scope, host).held());
  }
  const object = compile(node.object);
  return (scope, host) => {
    const holder = object(scope, host) as Record<string, unknown>;
    if (isSkipped(node, holder)) return SKIPPED;
    if (DEV || IS_DRAWING) noteIfMissing(holder, key, host);
    return guard.admit(isNothing(holder) ? guard.read(holder, key) : holder[key]);
  };
}

/** Tells the dev script and the build of a field that data lacks, as it may be misspelt. */
function noteIfMissing(holder: unknown, key: string, host: object): void {
  if (typeof holder !== 'object' || !holder || !globalThis.document) return;
  const object = plainOf(holder);
  if (!isData(object) || key in object) return;
  untrack(() => fire(globalThis.document, 'attune:missing-field', { object, key, host }));
}

/** Compiles `user?.address.city`, as a whole. */
export function compileChain({ operand }: Node<'chain'>, { compile }: Compiler): Evaluate {
  const chain = compile(operand);
  return (scope, host) => unlessSkipped(chain(scope, host));
}

/** Compiles `add(tea)`. */
export function compileCall(node: Node<'call'>, compiler: Compiler): Evaluate {
  const result = compileResult(node, compiler);
  return (scope, host) => compiler.guard.admit(result(scope, host));
}

/** The result of a call as it is, before the guard has seen it. */
function compileResult(node: Node<'call'>, compiler: Compiler): Evaluate {
  const callee = compilePlace(node.callee, compiler);
  const items = compileItems(node, compiler);
  return (scope, host) => {
    const place = callee(scope, host);
    const method = compiler.guard.admit(place.held());
    if (isSkipped(node, method)) return SKIPPED;
    if (typeof method !== 'function') {
      throw new TypeError(`"${nameOf(node.callee)}" is not a function. Check its spelling.`);
    }
    return callMethod(method, place.holder, items(scope, host));
  };
}

/** Compiles arguments, or the items of an array: `a, ...rest`. */
export function compileItems(
  { items }: { items: Syntax[] },
  { guard, compile }: Compiler,
): Evaluate<unknown[]> {
  const compiled = items.map(compile);
  return (scope, host) => {
    const values: unknown[] = [];
    compiled.forEach((evaluate, index) => {
      const value = evaluate(scope, host);
      if (items[index].kind === 'spread') {
        for (const item of value as unknown[]) values.push(guard.admit(item));
      } else {
        values.push(value);
      }
    });
    return values;
  };
}

function unlessSkipped(value: unknown): unknown {
  return value === SKIPPED ? undefined : value;
}

function isNothing(value: unknown): boolean {
  return value === null || value === undefined;
}

function isSkipped(link: { optional: boolean }, value: unknown): boolean {
  return value === SKIPPED || (link.optional && isNothing(value));
}

function nameOf(node: Syntax): unknown {
  if (node.kind === 'member') return nameOf(node.key);
  if (node.kind === 'name') return node.name;
  return node.kind === 'literal' ? node.value : '…';
}

/**
 * Compiles something to do. If it is a bare function, that is called, with `$event` if there is one.
 */
export function compileCalling(node: Syntax, compiler: Compiler): Evaluate {
  const { kind } = node.kind === 'chain' ? node.operand : node;
  if (!/^(name|member|arrow|function)$/.test(kind)) return compiler.compile(node);
  const target = compilePlace(node, compiler);
  return (scope, host) => {
    const place = target(scope, host);
    const value = compiler.guard.admit(place.held());
    if (typeof value !== 'function') return value;
    return value.call(place.holder, findScope(scope, '$event')?.get('$event'));
  };
}
