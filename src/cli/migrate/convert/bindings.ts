import type { AnyNode } from 'acorn';
import { toCamelCase } from '../../../kernel/dom/case.js';
import { nameIn, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import { isFunction, keyOf, parseCode } from '../read/code.js';
import { type Directive, fieldType, readDirective } from '../read/page.js';
import { resultOf } from '../read/script.js';
import { hasServerTag } from '../read/server-tags.js';
import { calledValue, convertSteps, convertValue, isPromised } from './code.js';
import { type Output, quote, type Spot } from './conversion.js';
import { endLine, operand } from './magics.js';
import { feedsModel } from './model.js';
import { initialOf, kindOfSource } from './values.js';

/** Attributes that are read as text, so that `true` and objects show. */
const READ_AS_TEXT = /^(data-|hx-|wire:)/;

/** Converts `x-bind:name` and `:name`. */
export function convertBinding({ argument, modifiers, value }: Directive, spot: Spot): Output[] {
  if (hasServerTag(argument)) keep('The server writes its name.');
  const name = modifiers.includes('camel') ? toCamelCase(argument) : argument;
  if (name.startsWith('on') || name === 'srcdoc') keep(`Attune does not write text to ${name}.`);
  if (spot.element.tag.tagName === 'script') keep('Attune does not write to a <script>.');
  const converted = convertValue(value, spot, name);
  if (name === 'class' || name === 'style') {
    const [first] = spot.element.directives.filter(
      (each) => each.name === 'bind' && each.argument === name,
    );
    // In `at-bind`, it comes after the attributes that it may read.
    const readsOthers = /\$el\.(id|dataset|getAttribute)\b/.test(value);
    if (first.value !== value || readsOthers) return [['bind', `${name}: ${converted}`]];
    return [[name, name === 'class' ? classPairs(converted) : converted]];
  }
  const kind = kindOfSource(calledValue(value, spot), spot);
  const type = fieldType(spot.element.tag);
  if (name === 'value' && type === 'checkbox' && (kind === 'boolean' || kind === 'array'))
    keep('It checks the box by its value.');
  let text = converted;
  if (name === 'value')
    text = kind !== 'string' && feedsModel(spot) ? `String(${endLine(converted)})` : converted;
  else if (kind === 'object' || kind === 'array') text = `JSON.stringify(${endLine(converted)})`;
  else if (name === 'aria-current' && kind !== 'string') text = `${operand(converted)} || null`;
  else if (READ_AS_TEXT.test(name) && kind !== 'string' && kind !== 'number') {
    text =
      kind === 'boolean'
        ? `${operand(converted)} && 'true'`
        : `${spot.conversion.use('$attribute')}(${endLine(converted)})`;
  }
  return [['bind', `${name}: ${text}`]];
}

/** Converts `x-text`. */
export function convertText({ value }: Directive, spot: Spot): Output[] {
  return isPromised(value, spot)
    ? awaited(value, 'textContent', spot)
    : [['text', convertValue(value, spot, 'text')]];
}

/** Converts `x-html`. */
export function convertHtml({ value }: Directive, spot: Spot): Output[] {
  if (isPromised(value, spot)) return awaited(value, 'innerHTML', spot);
  const markup = convertValue(value, spot, 'html');
  const text =
    kindOfSource(value, spot) === 'string' ? endLine(markup) : `${operand(markup)} ?? ''`;
  // Alpine runs the directives of what it inserts, and a page that is fetched may have some.
  return [
    ['html', `unsafeHTML(${text}${spot.conversion.mentions('fetch') ? ', { bind: true }' : ''})`],
  ];
}

/** The directives that `x-bind="object"` stands for. */
export function expandBindings(directive: Directive, spot: Spot): Directive[] {
  const { value, location } = directive;
  const { expression, text } = parseCode(value);
  const head = expression?.type === 'CallExpression' ? expression.callee : expression;
  const registered =
    head?.type === 'Identifier' ? spot.conversion.find('bind', head.name) : undefined;
  const found =
    expression?.type === 'ObjectExpression'
      ? expression
      : (registered?.value ?? initialOf(head, spot));
  const object = found && resultOf(found);
  if (object?.type !== 'ObjectExpression')
    keep('Its object is not written out, so its attributes are not known.');
  const source = isFunction(found) && head === expression ? `${value.trim()}()` : value.trim();
  return object.properties.map((field) => {
    const name = field.type === 'Property' && keyOf(field);
    if (!name || field.type !== 'Property') return keep('Its attributes are not all written out.');
    const own = readDirective(name, '', location);
    const member = `${operand(source)}[${quote(name)}]`;
    const code =
      found === expression && !isFunction(field.value)
        ? text.slice(field.value.start, field.value.end)
        : member;
    if (!own)
      return {
        ...directive,
        argument: name,
        value: stringIn(field.value) ? quote(stringIn(field.value) as string) : `String(${code})`,
      };
    if (/^(data|for|bind)$/.test(own.name) && !own.argument)
      keep(`Its object has an x-${own.name}.`);
    return { ...own, value: codeOf(field.value, member, own) };
  });
}

function codeOf(value: AnyNode, member: string, { name, written }: Directive): string {
  const isText = /^(ref|transition|teleport|model|modelable|id|mask)$/.test(name);
  if (isFunction(value) && !isText)
    return `${member}.call($data${name === 'on' ? ', $event' : ''})`;
  if (value.type === 'Literal' && value.value === true) return '';
  return stringIn(value) ?? keep(`The value of its ${written} is not written out.`);
}

function awaited(value: string, property: string, spot: Spot): Output[] {
  const promise = calledValue(value, spot).trim();
  const waits =
    parseCode(promise).expression?.type === 'AwaitExpression'
      ? promise
      : `await ${operand(promise)}`;
  const steps = `const result = ${waits}; $el.${property} = result ?? ''`;
  return [['effect', convertSteps(steps, spot, { name: 'text', steps: 'effect' })]];
}

/** An object of classes as `classes: condition` pairs, where those can say the same. */
function classPairs(source: string): string {
  const { expression, text } = parseCode(source);
  if (
    expression?.type !== 'ObjectExpression' ||
    expression.properties.length === 0 ||
    /\/[/*]/.test(source)
  )
    return source;
  const pairs = expression.properties.map((field) => {
    const names =
      field.type === 'Property' && !field.method && !field.computed && nameIn(field.key)?.trim();
    const isPlain = names && /^[\w:./ -]+$/.test(names) && !/: |:$/.test(names);
    return isPlain && field.type === 'Property'
      ? `${names}: ${text.slice(field.value.start, field.value.end)}`
      : undefined;
  });
  return pairs.includes(undefined) || source.includes('\n') ? source : pairs.join('; ');
}
