import { compiler } from '../lifecycle/expressions/evaluate.js';

/** These neither reach a prototype nor write a member. */
const SAFE_METHODS = [
  'keys',
  'values',
  'entries',
  'fromEntries',
  'groupBy',
  'hasOwn',
  'is',
  'freeze',
];

/** Adds a stand-in for `Object`, whose real methods would lead around the guard. */
export function install(): void {
  const { guard } = compiler;
  const standIn: Record<string, unknown> = { assign };
  for (const name of SAFE_METHODS) {
    const method = Reflect.get(Object, name);
    standIn[name] = (...args: unknown[]) => method(...args.map((value) => guard.admit(value)));
  }
  guard.globals.set('Object', standIn);
}

function assign(target: unknown, ...sources: unknown[]): unknown {
  const { guard } = compiler;
  for (const source of sources) {
    for (const [key, value] of Object.entries(guard.admit(source) ?? {})) {
      guard.write(guard.admit(target), key, value);
    }
  }
  return target;
}
