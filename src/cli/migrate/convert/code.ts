import type { AnyNode } from 'acorn';
import { nameIn, parseScript, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import {
  awaits,
  type Code,
  freeNames,
  isFunction,
  nodesIn,
  parentOf,
  parseCode,
  stringsIn,
} from '../read/code.js';
import { hasDirectives } from '../read/page.js';
import { looksForAlpine } from '../read/script.js';
import { hasServerTag, isServerTag, printsValue } from '../read/server-tags.js';
import { dependsOnCaller } from './callers.js';
import type { Spot } from './conversion.js';
import { endLine, operand } from './magics.js';
import { isReadable, needsScript } from './reach.js';
import { Rewriter, type Way } from './rewriter.js';
import { initialOf, kindOf } from './values.js';

/** What some code is there for. */
export interface Purpose {
  /** A word for the name of its function, should it need one. */
  name: string;
  /** Steps give no value. Those of a handler have `$event`, and early ones cannot await. */
  steps?: 'handler' | 'effect' | 'init' | 'early';
  plainMembers?: Way['plainMembers'];
  /** Names that the attribute itself declares around the code. */
  locals?: string[];
}

/** Converts the code of an attribute that gives a value. */
export function convertValue(source: string, spot: Spot, name: string): string {
  if (isPromised(source, spot)) keep('It shows what a promise gives.');
  return convertCode(parseCode(calledValue(source, spot)), spot, { name });
}

/** Converts the code of an attribute that does something. */
export function convertSteps(source: string, spot: Spot, purpose: Purpose): string {
  const code = parseCode(source);
  const [first] = code.root.body;
  const bare = first?.type === 'ExpressionStatement' ? first.expression : undefined;
  if (!bare || !mayBeFunction(bare, spot)) return convertCode(code, spot, purpose);
  const call = purpose.steps === 'handler' ? '($event)' : '()';
  const isAlone = code.expression && bare.type === 'Identifier' && purpose.steps === 'handler';
  if (isAlone && !needsScript(code.root, spot, false) && !dependsOnCaller(bare.name, spot))
    return convertCode(code, spot, purpose);
  // Alpine calls what the first step gives, once the others are done.
  const rest = code.expression ? '' : `${endLine(code.text.slice(first.end).trim())}; `;
  const isOnlySteps =
    isFunction(bare) && bare.type === 'ArrowFunctionExpression' && bare.params.length === 0;
  const body =
    isOnlySteps && code.text.slice(bare.body.start, bare.body.end).replace(/^\{(.*)\}$/s, '$1');
  const steps = body || operand(code.text.slice(bare.start, bare.end)) + call;
  return convertCode(parseCode(rest + steps), spot, purpose);
}

/** Gives code as an expression if one can hold it, and else moves it to the script and gives its call. */
export function convertCode(code: Code, spot: Spot, purpose: Purpose): string {
  checkConvertible(code, spot);
  const { steps, plainMembers } = purpose;
  const mustMove =
    needsScript(code.root, spot, steps === 'effect') || (steps === 'early' && awaits(code.root));
  const expression = !mustMove && new Rewriter(code, spot, { inScript: false, plainMembers }).run();
  if (expression === '' || (expression && isReadable(expression, !!steps && steps !== 'early')))
    return expression;
  return moveToScript(code, spot, purpose);
}

/** A value as Alpine reads it: a function is called. */
export function calledValue(source: string, spot: Spot): string {
  const { expression } = parseCode(source);
  if (!expression) keep(source.trim() ? 'It is not one expression.' : 'It has no value.');
  return kindOf(expression, spot) === 'function' ? `${operand(source.trim())}()` : source;
}

/** Whether a value is known to be a promise, or to wait for one. Alpine shows what it gives. */
export function isPromised(source: string, spot: Spot): boolean {
  const { root, expression } = parseCode(calledValue(source, spot));
  const callee = expression?.type === 'CallExpression' ? expression.callee : undefined;
  const called = isFunction(callee) ? callee : initialOf(callee, spot);
  const isChained =
    callee?.type === 'MemberExpression' && /^(then|catch|finally)$/.test(nameIn(callee) ?? '');
  return awaits(root) || isChained || (isFunction(called) && called.async);
}

function mayBeFunction(node: AnyNode, spot: Spot): boolean {
  if (isFunction(node)) return true;
  const isName =
    (node.type === 'Identifier' && !hasServerTag(node.name)) || node.type === 'MemberExpression';
  return isName && ['function', 'null', undefined].includes(kindOf(node, spot));
}

function checkConvertible({ text, root }: Code, { conversion }: Spot): void {
  if (stringsIn(root).some(hasDirectives)) keep('It writes markup that needs Alpine.');
  if (looksForAlpine(root)) keep("It looks for Alpine's attributes or data on elements.");
  const { serverTags } = conversion.component.page;
  const isStep = (node: AnyNode): boolean =>
    node.type === 'Identifier' &&
    hasServerTag(node.name) &&
    parentOf(node).type === 'ExpressionStatement' &&
    root.body.length > 1;
  const tags = serverTags.within(text);
  if (
    !tags.every(printsValue) ||
    nodesIn(root).some(isStep) ||
    tags.some((tag) => /['"].*\$(store|wire|root|watch)\b/.test(tag))
  ) {
    keep('The server writes some of its code.');
  }
}

function moveToScript(
  code: Code,
  spot: Spot,
  { name: purpose, steps, plainMembers, locals = [] }: Purpose,
): string {
  const { conversion } = spot;
  const rewriter = new Rewriter(code, spot, { inScript: true, plainMembers });
  // What the server prints stays in the markup, and is passed in.
  const printed = nodesIn(code.root)
    .filter((node) =>
      node.type === 'Identifier'
        ? isServerTag(node.name) && freeNames(code.root).includes(node)
        : hasServerTag(stringIn(node) ?? ''),
    )
    .sort((one, other) => one.start - other.start);
  const passed = printed.map(({ start, end }, index) => {
    rewriter.out.update(start, end, `value${index + 1}`);
    return [`value${index + 1}`, code.text.slice(start, end)];
  });
  const body = rewriter.run();
  if (hasServerTag(body)) keep('The server writes into code that has to move to a script.');
  const used = new Set(freeNames(parseCode(body).root).map(({ name }) => name));
  if (used.has('$scope')) conversion.use('$scope');
  const shared = ['$scope', '$event', ...locals].filter((name) => used.has(name));
  const [parameters, given] = [0, 1].map((side) =>
    [...shared, ...passed.map((pair) => pair[side])].join(', '),
  );
  const name = conversion.around.functionName(conversion.component, purpose);
  const lines = indented(steps ? body : `return ${body.startsWith('/') ? `(${body}\n)` : body}`);
  const method = `${awaits(code.root) ? 'async ' : ''}${name}(${parameters}) {\n${lines}\n}`;
  if (!parseScript(`({ ${method} })`)) keep('Its code could not be moved to a script.');
  conversion.provided.add(method);
  return `${name}(${given})`;
}

/** Code that was indented for its place in the markup, indented as a function's body. */
function indented(code: string): string {
  // The lines of a template literal are a part of its value.
  const hasLongText = nodesIn(parseCode(code).root).some(
    (node) => node.type === 'TemplateElement' && node.value.raw.includes('\n'),
  );
  if (hasLongText) return `  ${code}`;
  const [first, ...rest] = code.split('\n');
  const depth = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(depth))]
    .map((line) => `  ${line}`.trimEnd())
    .join('\n');
}
