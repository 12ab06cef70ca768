import { refuse } from '../../kernel/queue/report.js';

/** Maps and not objects, so that no name can reach a prototype. A list holds one name's values. */
type Tree = Map<string, Tree | unknown[]>;

const NESTED_NAME = /^[^[\]]+(\[[^[\]]*\])+$/;

/** Makes objects and arrays of fields with names such as `user[email]` and `items[0][id]`. */
export function nest(fields: [name: string, value: unknown][]): unknown {
  const root: Tree = new Map();
  for (const [name, value] of fields) {
    const steps = NESTED_NAME.test(name) ? name.replaceAll(']', '').split('[') : [name];
    add(root, steps, value, name);
  }
  return objectOf(root);
}

function add(tree: Tree, [step, ...rest]: string[], value: unknown, name: string): void {
  const key = step || keyOfNextItem(tree, rest);
  const child = tree.get(key) ?? (rest.length > 0 ? new Map() : []);
  tree.set(key, child);
  if (Array.isArray(child) === rest.length > 0) {
    refuse(`The field "${name}" and another make "${key}" both a value and a group. Rename one.`);
  }
  if (Array.isArray(child)) child.push(value);
  else add(child, rest, value, name);
}

/** `tags[]` always adds an item. `items[][id]` adds one when the last has its `id` already. */
function keyOfNextItem(tree: Tree, rest: string[]): string {
  const last = String(tree.size - 1);
  const taken = rest.reduce<Tree | unknown[] | undefined>(
    (node, step) => (node instanceof Map ? node.get(step) : undefined),
    tree.get(last),
  );
  return tree.has(last) && !taken ? last : String(tree.size);
}

/** Numbers from 0 make an array, whose gaps close. Others may be ids, so they stay as keys. */
function dataOf(node: Tree | unknown[]): unknown {
  if (Array.isArray(node)) return node.length > 1 ? node : node[0];
  const isList = node.has('0') && [...node.keys()].every((key) => /^\d+$/.test(key));
  return isList ? Object.values(objectOf(node)) : objectOf(node);
}

function objectOf(tree: Tree): object {
  return Object.fromEntries(Array.from(tree, ([key, child]) => [key, dataOf(child)]));
}
