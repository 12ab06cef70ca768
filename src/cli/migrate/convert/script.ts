import type { AnyNode, CallExpression } from 'acorn';
import MagicString from 'magic-string';
import { nameIn, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import { ancestorsOf, isFunction, keyOf, nodesIn, parentOf, stringsIn } from '../read/code.js';
import { hasDirectives } from '../read/page.js';
import { persistCallIn, readPersisted } from '../read/persisted.js';
import { type AlpineUse, type Definition, resultOf, type Script } from '../read/script.js';
import { quote } from './conversion.js';
import { MAGIC, magicAt, rewriteMember, rewritePersisted, type StoreName } from './magics.js';
import { fieldOf } from './values.js';

/** Alpine's functions that work on any component, and what Attune has for them. */
export const EQUIVALENTS: Record<string, string> = {
  $data: 'Attune.scope',
  effect: 'new Attune.Effect',
  nextTick: 'setTimeout',
};

const PAGE = 'Attune.scope(document)';

/** Gives up if a definition cannot be converted. */
export function checkDefinition(definition: Definition, storeName: StoreName): void {
  const { script, value, kind } = definition;
  if (!script.source.isRewritable) keep('Its file is not valid in its own encoding.');
  if (kind !== 'global' && !isFunction(value) && value.type === 'Identifier')
    keep('Its code is in another file.');
  if (stringsIn(value).some(hasDirectives)) keep('It writes markup that needs Alpine.');
  const isLate = listenersIn(script).some((listener) => ancestorsOf(value).includes(listener));
  if (isLate && parentOf(value).type === 'AssignmentExpression')
    keep('It is made a global only when Alpine starts.');
  const object = resultOf(value);
  for (const node of magicsIn(definition)) {
    const magic = magicAt(node) as string;
    const isOnThis = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
    const isOwn = (each: AnyNode): boolean =>
      (each.type === 'Property' && keyOf(each) === magic) ||
      (each.type === 'AssignmentExpression' && nameIn(each.left) === magic);
    if (isOnThis && !MAGIC.test(magic) && !nodesIn(value).some(isOwn))
      keep(`Attune has no ${magic}.`);
    if (magic !== '$persist') continue;
    const { whole, field } = readPersisted(node);
    if (whole !== value && fieldOf(object, field) !== whole)
      keep('$persist is on a part of a variable.');
  }
  rewriteMagics([definition], new MagicString(script.text), storeName);
}

/** Whether converting a definition changes its own code. */
export function isRewritten(definition: Definition): boolean {
  return magicsIn(definition).some((node) =>
    /^\$(store|focus|id|persist)$/.test(magicAt(node) ?? ''),
  );
}

/** The text of a script, with these definitions and these mentions of Alpine converted. */
export function rewriteScript(
  script: Script,
  definitions: Definition[],
  uses: AlpineUse[],
  storeName: StoreName,
): string {
  const out = new MagicString(script.text);
  rewriteMagics(definitions, out, storeName);
  for (const use of uses.toSorted((one, other) => other.node.start - one.node.start))
    rewriteUse(use, script, out, storeName);
  const left = script.uses.filter((use) => !uses.includes(use));
  for (const listener of uses.length > 0 ? listenersIn(script) : []) {
    const code = listener.arguments[1] ? script.follow(listener.arguments[1]) : listener;
    const isIn = ({ node }: AlpineUse): boolean => ancestorsOf(node).includes(code);
    const isDone = left.length === 0 || (uses.some(isIn) && !left.some(isIn));
    const [type] = listener.arguments;
    if (isDone) out.update(type.start + 1, type.end - 1, 'attune:init');
  }
  return out.toString();
}

/** The calls that listen for `alpine:init`. */
export function listenersIn({ root, text }: Script): CallExpression[] {
  const nodes = root && text.includes('alpine:init') ? nodesIn(root) : [];
  return nodes.filter(
    (node): node is CallExpression =>
      node.type === 'CallExpression' && stringIn(node.arguments[0]) === 'alpine:init',
  );
}

function magicsIn({ value }: Definition): AnyNode[] {
  return nodesIn(value).filter((node) => node.type === 'MemberExpression' && magicAt(node));
}

function rewriteMagics(definitions: Definition[], out: MagicString, storeName: StoreName): void {
  const nodes = new Set(definitions.flatMap(magicsIn));
  for (const node of [...nodes].sort(
    (one, other) => other.start - one.start || one.end - other.end,
  )) {
    const store = definitions.find(
      ({ kind, value }) => kind === 'store' && persistCallIn(value)?.callee === node,
    );
    if (magicAt(node) === '$persist') rewritePersisted(node, out, store && `_x_${store.name}`);
    else rewriteMember(node, out, storeName);
  }
}

function rewriteUse(
  { node, member = '', call, name = '' }: AlpineUse,
  script: Script,
  out: MagicString,
  storeName: StoreName,
): void {
  if (member === '$persist' || !call) return;
  if (Object.hasOwn(EQUIVALENTS, member)) {
    out.update(node.start, call.callee.end, EQUIVALENTS[member]);
    return;
  }
  const key = member === 'store' ? storeName(name) : name;
  const [, given] = call.arguments;
  if (!given) {
    out.update(call.start, call.end, `${PAGE}.${key}`);
    return;
  }
  const isShorthand = given.type === 'Identifier' && given.name === key;
  out.update(call.start, given.start, `Attune.provide({ ${isShorthand ? '' : `${key}: `}`);
  const value = script.follow(given);
  const starts = member === 'store' && fieldOf(value, 'init') ? `.${key}.init()` : '';
  const isUnknown = member === 'store' && value.type === 'CallExpression' && !persistCallIn(value);
  out.update(given.end, call.end, ` })${isUnknown ? `.${key}?.init?.()` : starts}`);
  if (member === 'store') out.appendLeft(call.end, savingOf(key, name, value, call, script));
}

/** Steps that keep a store's `$persist` fields in storage, under the keys that they had. */
function savingOf(
  key: string,
  name: string,
  value: AnyNode,
  call: AnyNode,
  { source, offset }: Script,
): string {
  const fields =
    value.type === 'ObjectExpression'
      ? value.properties.flatMap((each) => (each.type === 'Property' ? each.value : []))
      : [value];
  const isStep = parentOf(call).type === 'ExpressionStatement';
  const between = isStep
    ? `;${source.lineEnd}${source.indentAt(offset + call.start) ?? ''}`
    : ' && ';
  return fields
    .flatMap((each) => persistCallIn(each) ?? [])
    .map(({ callee }) => {
      const { whole, field, alias, storage } = readPersisted(callee);
      const path = whole === value ? key : `${key}.${field}`;
      const stored = quote(alias ?? `_x_${whole === value ? name : field}`);
      return `${between}new Attune.Effect(() => ${storage}.setItem(${stored}, JSON.stringify(${PAGE}.${path} ?? null)))`;
    })
    .join('');
}
