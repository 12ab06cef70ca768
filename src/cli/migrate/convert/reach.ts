import type { AnyNode, Identifier } from 'acorn';
import { parseEntries } from '../../../kernel/expression/entries.js';
import { parse } from '../../../kernel/expression/parse.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { keep } from '../keep.js';
import {
  callOf,
  freeNames,
  isAssigned,
  keyOf,
  memberOf,
  nodesIn,
  parentOf,
  thisOwner,
} from '../read/code.js';
import { hasServerTag } from '../read/server-tags.js';
import { type Spot, scopeOf } from './conversion.js';
import { MAGIC, magicAt } from './magics.js';

/** The names that a browser has, among those that could also be a variable's. */
const BROWSER_NAME =
  /^([A-Z].*|\$|window|document|navigator|location|history|screen|event|alert|prompt|print|fetch|crypto|performance|(local|session)Storage|(inner|outer)(Width|Height)|page[XY]Offset|scroll([XY]|To|By)|matchMedia|get(ComputedStyle|Selection)|(request|cancel)AnimationFrame|(add|remove)EventListener|dispatchEvent|queueMicrotask|structuredClone|atob|btoa|(en|de)codeURI|(set|clear)(Timeout|Interval))$/;
const TIMER = /^(set|clear)(Timeout|Interval)$/;
/** Members that an expression is refused, or that lead to what it is. */
const REFUSED_MEMBER =
  /^(ownerDocument|defaultView|view|contentWindow|contentDocument|getRootNode|insertAdjacentHTML|setHTML\w*|setAttribute(NS|Node)|attributes|constructor|prototype|__\w+__)$/;

/** Whether a name that no scope declares is one of the page's globals, and not a variable from elsewhere. */
export function isGlobal(name: string, { scopes, conversion }: Spot): boolean {
  const { component } = conversion;
  if (
    BROWSER_NAME.test(name) ||
    compiler.guard.globals.has(name) ||
    conversion.find('global', name)
  )
    return true;
  if (scopes.some(({ state }) => state?.isOpen)) return false;
  const hasState = component.elements[0].directives.some((each) => /^(data|init)$/.test(each.name));
  if (hasState && (component.site.isComplete || !component.page.isTemplate)) return true;
  return keep(
    `No file that was named declares ${name}. Name the folder that holds its x-data too.`,
  );
}

/** Whether code uses anything that is out of reach for an expression. */
export function needsScript(root: AnyNode, spot: Spot, isEffect: boolean): boolean {
  // All are looked at, as any may be a reason to give up.
  const names = freeNames(root).filter((node) => isOutOfReach(node, spot, isEffect));
  return names.length > 0 || nodesIn(root).some(isRefused);
}

/** Whether Attune's own parser reads some code. Steps also must not look like `label: value` pairs. */
export function isReadable(source: string, isAction: boolean): boolean {
  const [tree] = Try_.sync(() => parse(source, isAction));
  const isCompiled = !!tree && !Try_.sync(() => compiler.compile(tree))[1];
  return isCompiled && !(isAction && parseEntries(source, true).some(({ label }) => label));
}

function isOutOfReach(node: Identifier, spot: Spot, isEffect: boolean): boolean {
  const { name } = node;
  if (hasServerTag(name) || scopeOf(name, spot) || MAGIC.test(name)) return false;
  if (magicAt(node) && !spot.conversion.find('global', name)) keep(`Attune has no ${name}.`);
  if (spot.conversion.find('data', name) || spot.conversion.find('bind', name)) return false;
  // An effect's timers would end each time that it runs again, and `window` has them all.
  if (TIMER.test(name)) return isEffect || callOf(node)?.arguments[0]?.type === 'Literal';
  if (!compiler.guard.globals.has(name)) return isGlobal(name, spot);
  const member = memberOf(node);
  const key = member && keyOf(member);
  return (
    !!member && !!key && (isAssigned(member) || !(key in Object(compiler.guard.globals.get(name))))
  );
}

function isRefused(node: AnyNode): boolean {
  if (node.type === 'ThisExpression') {
    const owner = thisOwner(node);
    return !owner || parentOf(owner).type !== 'Property';
  }
  const key = node.type === 'MemberExpression' && keyOf(node);
  return (
    !!key &&
    (REFUSED_MEMBER.test(key) ||
      (/^(innerHTML|outerHTML|srcdoc)$/.test(key) && !isSetMarkup(node) && isAssigned(node)))
  );
}

/** Whether a node is the `element.innerHTML` of a plain assignment, which `unsafeHTML` allows. */
export function isSetMarkup(node: AnyNode): boolean {
  if (node.type !== 'MemberExpression' || keyOf(node) !== 'innerHTML') return false;
  const parent = parentOf(node);
  return parent.type === 'AssignmentExpression' && parent.left === node && parent.operator === '=';
}
