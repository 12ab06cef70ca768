import { refuse } from '../queue/report.js';
import { untrack } from '../signals/owner.js';
import { Guard, outOfReach, type Realm } from './guard.js';
import { findScope, type Scope, writeSignal } from './scope.js';
import type { Member, Node, Syntax } from './syntax.js';

/** A compiled expression. `host` is whatever the realm needs to answer for `$el` and its like. */
export type Evaluate<Host, Result = unknown> = (scope: Scope, host: Host) => Result;

/** What an expression stands for, before it is read: something to call, or to assign to. */
export interface Place {
  /** What is there. A signal is not unwrapped. */
  held(): unknown;
  put?(value: unknown): void;
  /** `this`, for a call. */
  holder?: unknown;
}

/** What the rest of a chain gives once a `?.` has met `null` or `undefined`. */
const SKIPPED = /* @__PURE__ */ Symbol();
const isNothing = (value: unknown): boolean => value === null || value === undefined;

/** The half of the compiler that reaches outside the expression, always through the guard. */
export abstract class Access<Host> {
  protected readonly guard: Guard<Host>;
  readonly #realm: Realm<Host>;

  constructor(realm: Realm<Host>) {
    this.#realm = realm;
    this.guard = new Guard(realm);
  }

  abstract readonly value: (node: Syntax) => Evaluate<Host>;

  /** Compiles an expression for the place that it stands for. */
  place(node: Syntax): Evaluate<Host, Place> {
    if (node.kind === 'name') {
      return (scope, host) => {
        const { name } = node;
        const found = findScope(scope, name);
        return {
          held: () => this.#readName(found, name, host),
          put: (value) => (found ? found.set(name, value) : outOfReach(`Changing "${name}"`)),
          holder: found?.holderOf?.(name),
        };
      };
    }
    if (node.kind !== 'member') {
      const evaluate = node.kind === 'call' ? this.#result(node) : this.value(node);
      return (scope, host) => ({ held: () => evaluate(scope, host) });
    }
    const [object, key] = [node.object, node.key].map(this.value);
    return (scope, host) => {
      const holder = object(scope, host);
      if (skips(node, holder)) return { held: () => SKIPPED };
      // Converted once, so that a `toString` cannot give the guard one key and the object another.
      const name = String(key(scope, host));
      return {
        held: () => this.guard.read(holder, name),
        put: (value) => this.guard.write(holder, name, value),
        holder,
      };
    };
  }

  /** The value in a place. */
  read(place: Place): unknown {
    return this.guard.admit(place.held());
  }

  /** Assigns to a place, or to the signal that it holds. */
  write(place: Place, value: unknown): unknown {
    if (!place.put)
      refuse('This cannot be assigned to. Use a name, or a member such as form.email.');
    if (!writeSignal(untrack(place.held), value)) place.put(value);
    return value;
  }

  #readName(found: Scope | undefined, name: string, host: Host): unknown {
    if (found) return found.get(name);
    const { globals } = this.guard;
    return globals.has(name) ? globals.get(name) : this.#realm.builtin(name, host);
  }

  protected name(name: string): Evaluate<Host> {
    const { admit } = this.guard;
    return (scope, host) => admit(this.#readName(findScope(scope, name), name, host));
  }

  protected chain({ operand }: Node<'chain'>): Evaluate<Host> {
    const chain = this.value(operand);
    return (scope, host) => {
      const value = chain(scope, host);
      return value === SKIPPED ? undefined : value;
    };
  }

  protected member(node: Member): Evaluate<Host> {
    const guard = this.guard;
    const key = node.key.kind === 'literal' ? String(node.key.value) : undefined;
    if (key === undefined || guard.isGuarded(key)) {
      const place = this.place(node);
      return (scope, host) => this.read(place(scope, host));
    }
    const object = this.value(node.object);
    return (scope, host) => {
      const holder = object(scope, host) as Record<string, unknown>;
      if (skips(node, holder)) return SKIPPED;
      return guard.admit(isNothing(holder) ? guard.read(holder, key) : holder[key]);
    };
  }

  protected call(node: Node<'call'>): Evaluate<Host> {
    const result = this.#result(node);
    return (scope, host) => this.guard.admit(result(scope, host));
  }

  #result(node: Node<'call'>): Evaluate<Host> {
    const callee = this.place(node.callee);
    const items = this.items(node.items);
    return (scope, host) => {
      const place = callee(scope, host);
      const method = this.read(place);
      if (skips(node, method)) return SKIPPED;
      if (typeof method !== 'function') {
        throw new TypeError(`${nameOf(node.callee)} is not a function. Check its spelling.`);
      }
      return Reflect.apply(method, place.holder, items(scope, host));
    };
  }

  protected construction({ name, member, items }: Node<'new'>): Evaluate<Host> {
    const listed = this.guard.globals.get(name) ?? outOfReach(`new ${name}`);
    const Class = member ? this.guard.read(listed, member) : listed;
    const args = this.items(items);
    return (scope, host) => Reflect.construct(Class as typeof Object, args(scope, host));
  }

  protected items(nodes: Syntax[]): Evaluate<Host, unknown[]> {
    const parts = nodes.map((node) => this.value(node));
    return (scope, host) => {
      const items: unknown[] = [];
      parts.forEach((part, at) => {
        const value = part(scope, host);
        if (nodes[at].kind !== 'spread') items.push(value);
        else for (const item of value as unknown[]) items.push(this.guard.admit(item));
      });
      return items;
    };
  }
}

function skips(link: { optional: boolean }, value: unknown): boolean {
  return value === SKIPPED || (link.optional && isNothing(value));
}

function nameOf(node: Syntax): string {
  if (node.kind === 'member') return nameOf(node.key);
  return `"${node.kind === 'name' ? node.name : node.kind === 'literal' ? node.value : '…'}"`;
}
