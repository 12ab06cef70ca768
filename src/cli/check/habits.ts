// What works in Alpine, and does nothing here.
import type { Syntax } from '../../kernel/expression/syntax.js';
import { type Expression, expressionsIn, membersOf, nodesIn, stringIn } from '../read/values.js';
import { contentOf, isTemplated, type Tag, tagsIn } from '../tree.js';
import type { Page } from './page.js';

const INIT_IN_SCRIPT = /\.init\b|['"`]init['"`]|[{,]\s*init\s*[,}]/;

/** The messages for a `$name` that is read from `this`. */
export function checkThis({ tree }: Expression): string[] {
  // A function that is given the object may add to it.
  if (nodesIn(tree).some(isGivenMethods)) return [];
  const fields = nodesIn(tree).flatMap(keysOf);
  const assigned = nodesIn(tree).flatMap((node) =>
    node.kind === 'assign' && node.left.kind === 'member' ? (stringIn(node.left.key) ?? []) : [],
  );
  return membersOf('this', tree)
    .filter((name) => name.startsWith('$') && ![...fields, ...assigned].includes(name))
    .map((name) => `this has no "${name}". Write ${name} alone.`);
}

/** The message for an `init()` of an `at-state` that nothing calls. */
export function checkInit({ tree }: Expression, tag: Tag, page: Page): string[] {
  const isInit =
    tree.kind === 'object' &&
    tree.fields.some(
      ({ key, value, isGetter }) =>
        stringIn(key) === 'init' &&
        !isGetter &&
        (value.kind === 'function' || value.kind === 'arrow'),
    );
  if (!isInit || mayCallInit(tag, page)) return [];
  return [`Nothing calls init(). Add ${page.prefix}init="init()".`];
}

function isGivenMethods(node: Syntax): boolean {
  const hasMethods = (item: Syntax): boolean =>
    item.kind === 'object' && item.fields.some(({ value }) => value.kind === 'function');
  return node.kind === 'call' && node.items.some(hasMethods);
}

function keysOf(node: Syntax): string[] {
  return node.kind === 'object' ? node.fields.flatMap(({ key }) => stringIn(key) ?? []) : [];
}

function mayCallInit(owner: Tag, { source, scripts, prefix, own }: Page): boolean {
  const { startOffset, endOffset } = owner.sourceCodeLocation ?? {};
  if (source.isBuilt || isTemplated(source.text.slice(startOffset, endOffset))) return true;
  if (scripts.some(({ text = '' }) => text.includes('scope') && INIT_IN_SCRIPT.test(text)))
    return true;
  return [owner, ...tagsIn(owner, contentOf)].some(
    ({ tagName, attrs }) =>
      // A component and an include bring markup from elsewhere.
      tagName.includes('-') ||
      attrs.some(({ name, value }) => {
        const directive = name.startsWith(prefix) ? name.slice(prefix.length) : '';
        if (directive === 'include' || own.includes(directive)) return true;
        return expressionsIn(directive, value).some(({ tree }) => nodesIn(tree).some(namesInit));
      }),
  );
}

function namesInit(node: Syntax): boolean {
  return node.kind === 'member'
    ? stringIn(node.key) === 'init'
    : node.kind === 'name' && node.name === 'init';
}
