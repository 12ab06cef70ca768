import type { AnyNode } from 'acorn';
import type MagicString from 'magic-string';
import { stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  callOf,
  chainAfter,
  keyOf,
  memberOf,
  nodesIn,
  parseCode,
  replaceNodes,
} from '../read/code.js';
import { readPersisted } from '../read/persisted.js';
import { quote } from './conversion.js';

/** Alpine's magics and those of its plugins, as far as they can be converted. */
export const MAGIC: RegExp =
  /^\$(el|event|refs|dispatch|nextTick|watch|root|data|id|store|focus|persist)$/;

const MOVES: Record<string, string> = {
  first: 'first',
  last: 'last',
  next: 'next',
  previous: 'previous',
  prev: 'previous',
};

/** Gives the variable that a store becomes. */
export type StoreName = (store: string) => string;

/** The name of the store in `$store.name`, given the `$store`. */
export function storeAfter(node: AnyNode): { name: string; member: AnyNode } {
  const member = memberOf(node);
  const name = member && keyOf(member);
  return member && name
    ? { name, member }
    : keep('It picks a store by a name that is not written out.');
}

/** The stores that some code names by `$store`, also in its strings, which `$watch` and `x-bind` run. */
export function storesIn(root: AnyNode): string[] {
  return nodesIn(root).flatMap((node) => {
    const text = stringIn(node);
    if (text !== undefined)
      return Array.from(text.matchAll(/\$store\.([\w$]+)/g), ([, name]) => name);
    const member = magicAt(node) === '$store' ? memberOf(node) : undefined;
    return (member && keyOf(member)) ?? [];
  });
}

/** The `$name` that a variable or a member is, if any. */
export function magicAt(node: AnyNode): string | undefined {
  const name =
    node.type === 'MemberExpression' ? keyOf(node) : node.type === 'Identifier' ? node.name : '';
  return name && /^\$[a-zA-Z]/.test(name) ? name : undefined;
}

/** Rewrites `$focus.wrap().next()` and its like. `holder` is what goes before the new `$focus`. */
export function rewriteFocus(node: AnyNode, holder: string, out: MagicString): void {
  const options: string[] = [];
  for (const { name = '', call } of chainAfter(node)) {
    const [given] = call.arguments;
    const argument = given && out.slice(given.start, given.end);
    if (name === 'wrap' || name === 'withWrapAround') options.push('wrap: true');
    else if (name === 'within' && given && given.type !== 'ArrayExpression')
      options.push(`within: ${argument}`);
    else if (name === 'focus' && given) {
      out.update(node.start, call.end, `${holder}$nextTick(() => ${argument}?.focus())`);
      return;
    } else if (Object.hasOwn(MOVES, name)) {
      const rest = options.length > 0 ? `, { ${options.join(', ')} }` : '';
      out.update(node.start, call.end, `${holder}$focus('${MOVES[name]}'${rest})`);
      return;
    } else keep(`Attune's $focus has nothing like ${name}().`);
  }
  keep('It uses $focus for more than to move the focus.');
}

/**
 * Rewrites a magic that is reached through `this`, whose script then gives it Alpine's meaning. Only
 * those change that need more than that.
 */
export function rewriteMember(node: AnyNode, out: MagicString, storeName: StoreName): void {
  if (node.type !== 'MemberExpression') return;
  const holder = `${out.slice(node.object.start, node.object.end)}.`;
  const magic = magicAt(node);
  if (magic === '$focus') rewriteFocus(node, holder, out);
  if (magic === '$id') out.update(node.start, node.end, `${holder}$uniqueId`);
  if (magic === '$watch') rewriteWatchedStore(node, out, storeName);
  if (magic === '$store') {
    const { name, member } = storeAfter(node);
    out.update(node.start, member.end, holder + storeName(name));
  }
}

/** Renames the stores in the string that `$watch` is given. */
export function rewriteWatchedStore(node: AnyNode, out: MagicString, storeName: StoreName): void {
  const [path] = callOf(node)?.arguments ?? [];
  const source = stringIn(path);
  if (!source?.includes('$store')) return;
  const { text, root } = parseCode(source);
  const stores = nodesIn(root)
    .filter((each) => magicAt(each) === '$store')
    .map(storeAfter);
  const renamed = replaceNodes(
    text,
    stores.map(({ name, member }) => [member, storeName(name)]),
  );
  out.update(path.start, path.end, quote(renamed.trim()));
}

/** Rewrites a script's `$persist(…)` to start with what Alpine has stored. */
export function rewritePersisted(node: AnyNode, out: MagicString, defaultKey?: string): void {
  const { whole, initial, field, alias, storage } = readPersisted(node);
  const key = quote(alias ?? defaultKey ?? `_x_${field}`);
  const value = operand(out.slice(initial.start, initial.end));
  out.update(whole.start, whole.end, `JSON.parse(${storage}.getItem(${key})) ?? ${value}`);
}

/** An expression, in brackets unless it is safe beside any operator. */
export function operand(source: string): string {
  const isWhole = /^(Identifier|This|Literal|Member|Call|Chain|Array|Object|TemplateLiteral|Unary)/;
  return isWhole.test(parseCode(source).expression?.type ?? '') ? source : `(${endLine(source)})`;
}

/** Code after which more can be written, even if it ends in a comment. */
export function endLine(source: string): string {
  return /(^|\s)\/\/.*$/.test(source) ? `${source}\n` : source;
}
