import type { AnyNode } from 'acorn';
import { nameIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  ancestorsOf,
  callOf,
  freeNames,
  isDeclaredAt,
  isFunction,
  keyOf,
  memberOf,
  nodesIn,
  parentOf,
  replaceNodes,
} from '../read/code.js';
import type { Scope } from '../read/component.js';
import { persistCallIn, readPersisted } from '../read/persisted.js';
import { membersOfThis, State, usesOfThis } from '../read/state.js';
import { convertCode } from './code.js';
import { type Output, quote, type Spot, scopeOf } from './conversion.js';
import { MAGIC, magicAt } from './magics.js';

/** Converts `x-data`. It comes last, since the calls of its methods decide what `this` must be. */
export function convertState(source: string, spot: Spot): Output[] {
  const [scope, ...outer] = spot.scopes;
  const found = scope.state as State;
  if (!source.trim() || source.trim() === 'true') return [['state', '']];
  checkState(found, scope, spot);
  const added = [...scope.names].filter((name) => !found.fields.has(name));
  const isWrapped =
    found.isCalledFromElsewhere ||
    found.fields.has('destroy') ||
    found.methods.some((method) => needsScope(method, found, spot));
  const state = new State(completed(found, isWrapped ? [] : added, spot), (name) =>
    [...found.factories.values()].find((each) => each.name === name),
  );
  const members = isWrapped
    ? []
    : state.methods.filter((method) => isInline(method, state)).flatMap(membersOfThis);
  const plainMembers = new Map(
    members.filter((member) => isForeign(member, spot)).map((member) => [member, spot]),
  );
  const factories = { element: spot.element, names: new Set(provideFactories(state, spot)) };
  const value = convertCode(
    state.code,
    { ...spot, scopes: [factories, ...outer] },
    { name: 'state', plainMembers },
  );
  const declares =
    added.length > 0 && (isWrapped || state.code.expression?.type !== 'ObjectExpression');
  const rest = declares ? `, [${added.map(quote).join(', ')}]` : '';
  const whole =
    isWrapped || declares ? `${spot.conversion.use('$component')}(${value}${rest})` : value;
  return [['state', whole], ...persisted(found, spot)];
}

/** The source, with factories called as Alpine calls them, and with the variables that methods add. */
function completed(state: State, added: string[], { conversion }: Spot): string {
  const { text, expression } = state.code;
  const edits: [{ start: number; end: number }, string][] = [];
  for (const [node, { value, kind }] of state.factories) {
    if (!isInline(node, state) || !(isFunction(value) || kind === 'data')) continue;
    const call = callOf(node);
    const hasMagics = usesOfThis(value).some((use) => magicAt(memberOf(use) ?? use) !== '$persist');
    if (hasMagics) conversion.use('$scope');
    const [first] = call?.arguments ?? [];
    const open = hasMagics ? `.call($data${first ? ', ' : ''}` : '(';
    if (!call) edits.push([{ start: node.end, end: node.end }, `${open})`]);
    else if (hasMagics) edits.push([{ start: node.end, end: first?.start ?? call.end - 1 }, open]);
  }
  if (expression?.type === 'ObjectExpression' && added.length > 0) {
    const after = expression.start + 1;
    const space = /^\s*/.exec(text.slice(after))?.[0] || ' ';
    edits.push([
      { start: after, end: after },
      added.map((name) => `${space}${name}: undefined,`).join(''),
    ]);
  }
  return replaceNodes(text, edits);
}

/** Provides the global functions that the attribute names, and gives the names of all its factories. */
function provideFactories(state: State, { conversion }: Spot): string[] {
  const named = [...state.factories]
    .filter(([node]) => isInline(node, state))
    .map(([, factory]) => factory);
  for (const { kind, name } of named) if (kind === 'global') conversion.provided.add(name);
  return named.map(({ name }) => name);
}

/** Whether a method needs more of `this` than its own object, and cannot be given that by plain names. */
function needsScope(method: AnyNode, state: State, spot: Spot): boolean {
  return usesOfThis(method).some((use) => {
    const member = memberOf(use);
    const name = member && keyOf(member);
    const parent = parentOf(use);
    if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') return false;
    if (!member) return true;
    if (!name) return spot.scopes.length > 1;
    return isForeign(member, spot) && (!isInline(method, state) || isDeclaredAt(use, name));
  });
}

/** Whether `this.name` is a magic, or a variable of an outer scope. */
function isForeign(member: AnyNode, spot: Spot): boolean {
  const name = nameIn(member) ?? '';
  const isComputed = member.type === 'MemberExpression' && !keyOf(member);
  const scope = scopeOf(name, spot);
  return !isComputed && (scope ? scope !== spot.scopes[0] : MAGIC.test(name));
}

function isInline(node: AnyNode, { code }: State): boolean {
  return ancestorsOf(node).includes(code.root);
}

function checkState(state: State, { names }: Scope, spot: Spot): void {
  const outer = { ...spot, scopes: spot.scopes.slice(1) };
  const late = freeNames(state.code.root).filter((node) => ancestorsOf(node).some(isFunction));
  const hidden = late.find(({ name }) => names.has(name) && scopeOf(name, outer));
  if (hidden)
    keep(`A method reads the outer ${hidden.name}, which its own object hides under Attune.`);
  const trees = [state.code.root, ...[...state.factories.values()].map(({ value }) => value)];
  for (const node of trees.flatMap(nodesIn)) {
    const made = node.type === 'NewExpression' && nameIn(node.callee);
    if (made && spot.conversion.find('global', made)?.value.type.startsWith('Class')) {
      keep(`It holds an instance of ${made}, whose fields Attune does not follow.`);
    }
    if (magicAt(node) === '$id' && node.type === 'MemberExpression')
      spot.conversion.use('$uniqueId');
  }
  const aliases = outer.scopes.flatMap(({ loop }) => [...(loop?.aliases.keys() ?? [])]);
  const lost = state.methods
    .filter((method) => !isInline(method, state))
    .flatMap(membersOfThis)
    .find((member) => aliases.includes(keyOf(member) ?? ''));
  if (lost) keep(`A script reads ${keyOf(lost)}, which its loop takes out of the item.`);
}

function persisted(state: State, { conversion }: Spot): Output[] {
  return [...state.fields].flatMap(([name, { value }]): Output[] => {
    const call = persistCallIn(value);
    if (!call) return [];
    const { alias, storage } = readPersisted(call.callee);
    const { site, page } = conversion.component;
    const key = alias ?? `_x_${name}`;
    const isReadElsewhere = site
      .scriptsAround(page)
      .some(
        ({ root, text }) =>
          text.includes(key) && root && nodesIn(root).some((node) => isStorageKey(node, key)),
      );
    if (isReadElsewhere)
      keep(
        `A script reads what $persist stores as "${key}", and Attune stores it in another form.`,
      );
    const area = storage === 'sessionStorage' ? 'session' : 'local';
    const place = alias ? `${area} ${/^[\w-]+$/.test(alias) ? alias : quote(alias)}` : area;
    return [['persist', place === 'local' ? name : `${name}: ${place}`]];
  });
}

function isStorageKey(node: AnyNode, key: string): boolean {
  if (node.type === 'MemberExpression')
    return keyOf(node) === key && /Storage$/.test(nameIn(node.object) ?? '');
  return (
    node.type === 'CallExpression' &&
    /^[gs]etItem|removeItem$/.test(nameIn(node.callee) ?? '') &&
    nameIn(node.arguments[0] ?? node) === key
  );
}
