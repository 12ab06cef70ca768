import type { AnyNode } from 'acorn';
import { nameIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  ancestorsOf,
  callOf,
  freeNames,
  isAssigned,
  isFunction,
  keyOf,
  memberOf,
  nodesIn,
  parentOf,
  parseCode,
  replaceNodes,
} from '../read/code.js';
import { directiveOf, type Marked } from '../read/page.js';
import { isServerTag } from '../read/server-tags.js';
import { membersOfThis } from '../read/state.js';
import { convertSteps } from './code.js';
import { type Output, type Spot, scopeOf } from './conversion.js';
import { kindOf } from './values.js';

/** Members whose value depends on whether the bindings have run. */
const RENDERED =
  /^(innerText|textContent|innerHTML|value|checked|children|childNodes|cloneNode|querySelector(All)?|(scroll|offset|client)(Width|Height)|getBoundingClientRect)$/;
const WAITS =
  /^(\$nextTick|\$watch|set(Timeout|Interval)|addEventListener|requestAnimationFrame|then|\w+Observer)$/;

/** Converts `x-init`, or the call of `init()`. */
export function convertInit(source: string, spot: Spot): Output[] {
  if (isServerTag(source.trim())) keep('The server writes its code.');
  const isEarly = startsEarly(spot);
  const steps = convertSteps(source, spot, { name: 'init', steps: isEarly ? 'early' : 'init' });
  if (isEarly) spot.conversion.use('at-setup');
  return steps ? [[isEarly ? 'setup' : 'init', steps]] : [];
}

/** Converts `x-effect`. Unlike Alpine's, Attune's runs again for what it changes itself. */
export function convertEffect(source: string, spot: Spot): Output[] {
  const { root, text } = parseCode(source);
  const counters = freeNames(root).filter(
    (node) =>
      parentOf(node).type === 'UpdateExpression' && isStep(parentOf(node)) && isAtOnce(node),
  );
  const fed = variablesIn(root, spot).find(
    (node) => !counters.some((counter) => counter === node) && feedsItself(node),
  );
  if (fed)
    keep(`The effect changes ${nameIn(fed)} by its own value, and would never end under Attune.`);
  const later = (step: AnyNode): string => `$nextTick(() => ${text.slice(step.start, step.end)})`;
  const deferred = replaceNodes(
    text,
    counters.map(parentOf).map((step) => [step, later(step)]),
  );
  const steps = convertSteps(deferred, spot, { name: 'effect', steps: 'effect' });
  return steps ? [['effect', steps]] : [];
}

/**
 * Whether it matters that Alpine starts an element before its bindings and its children, where
 * `at-init` comes after them.
 */
export function startsEarly(spot: Spot): boolean {
  const { conversion, element } = spot;
  const root = startOf(element, spot);
  const variables = variablesIn(root, spot);
  const below = conversion.component.inside(element);
  const touched = new Set(variables.filter(isChanged).map(nameIn));
  const isShared = below.some((inner) => {
    const innerSpot = conversion.spotAt(inner);
    const state = innerSpot.scopes[0]?.element === inner ? innerSpot.scopes[0].state : undefined;
    const early = [startOf(inner, innerSpot), ...(state ? [state.code.root] : [])];
    return early
      .flatMap((tree) => variablesIn(tree, innerSpot))
      .some((node) => touched.has(nameIn(node)));
  });
  const isUnset = (node: AnyNode): boolean => {
    const name = nameIn(node) ?? '';
    const field = scopeOf(name, spot)?.state?.fields.get(name);
    const isRead = (each: AnyNode): boolean =>
      each.type === 'MemberExpression' && !each.optional && nameIn(each.object) === name;
    const isEmpty = !field || !['string', 'number', 'boolean'].includes(kindOf(field.value) ?? '');
    const isDeep = (each: AnyNode): boolean =>
      isRead(each) && (kindOf(field?.value) === 'null' || !field || !!memberOf(each));
    return isAssigned(node) && isEmpty && conversion.component.trees.flatMap(nodesIn).some(isDeep);
  };
  const nodes = [root, ...reachedBy(root, spot)].flatMap(nodesIn).filter(isAtOnce);
  const readsPage = nodes.some(
    (node) =>
      node.type === 'MemberExpression' && RENDERED.test(keyOf(node) ?? '') && !isAssigned(node),
  );
  const renders = [element, ...below].some(({ directives }) =>
    directives.some(({ name }) => /^(text|html|model|show|for|if)$/.test(name)),
  );
  const isHeard =
    nodes.some((node) => nameIn(node) === '$watch') &&
    below.some((inner) => directiveOf(inner, 'init'));
  return isShared || isHeard || variables.some(isUnset) || (readsPage && renders);
}

/** Whether an element's start reads a ref. */
export function startReadsRefs(spot: Spot): boolean {
  const root = startOf(spot.element, spot);
  return [root, ...reachedBy(root, spot)]
    .flatMap(nodesIn)
    .some((node) => nameIn(node) === '$refs' && isAtOnce(node));
}

/** The code that runs when an element starts. */
function startOf({ directives }: Marked, { scopes: [scope], element }: Spot): AnyNode {
  const own = scope?.element === element && scope.state?.fields.has('init') ? ['init()'] : [];
  const written = directives.filter(({ name }) => name === 'init').map(({ value }) => value);
  return parseCode([...own, ...written].join('\n;')).root;
}

/** The methods and getters that may run at once when some code does. */
function reachedBy(root: AnyNode, spot: Spot): AnyNode[] {
  const names = freeNames(root).filter(isAtOnce);
  return names.flatMap(({ name }) => scopeOf(name, spot)?.state?.reachedFrom(name) ?? []);
}

/** The uses of variables that run at once with some code, in it or in the methods that it reaches. */
function variablesIn(root: AnyNode, spot: Spot): AnyNode[] {
  const uses = [...freeNames(root), ...reachedBy(root, spot).flatMap(membersOfThis)];
  return uses.filter((node) => scopeOf(nameIn(node) ?? '', spot) && isAtOnce(node));
}

/** Whether a node is outside every callback that waits. */
function isAtOnce(node: AnyNode): boolean {
  return !ancestorsOf(node).some((step) => {
    const parent = isFunction(step) && parentOf(step);
    return parent && 'callee' in parent && WAITS.test(nameIn(parent.callee) ?? '');
  });
}

/** Whether a variable, or something in it, may be changed here. */
function isChanged(node: AnyNode): boolean {
  const member = memberOf(node);
  return isAssigned(node) || (!!member && (!!callOf(member) || isChanged(member)));
}

function isStep(node: AnyNode): boolean {
  return /^(ExpressionStatement|SequenceExpression)$/.test(parentOf(node).type);
}

/** Whether a variable is given a value that is worked out from its own, as by `n += 1`. */
function feedsItself(node: AnyNode): boolean {
  const parent = parentOf(node);
  if (!isAssigned(node)) return false;
  if (parent.type !== 'AssignmentExpression') return true;
  if (parent.operator !== '=') return !/^(\|\||&&|\?\?)=$/.test(parent.operator);
  const isComputed = /^(Binary|Unary|Array|Object|Template)/.test(parent.right.type);
  return (
    isComputed &&
    nodesIn(parent.right).some((each) => each.type === node.type && nameIn(each) === nameIn(node))
  );
}
