import type { AnyNode } from 'acorn';
import { attributeOf, contentOf, type Tag, tagsIn, textOf } from '../../tree.js';
import { keep } from '../keep.js';
import { keyOf, parseCode } from '../read/code.js';
import { type Directive, directiveOf, fieldType } from '../read/page.js';
import { convertValue } from './code.js';
import type { Output, Spot } from './conversion.js';
import { convertHandler, timingIn } from './events.js';
import { convertInit } from './start.js';
import { initialOf, kindOfSource } from './values.js';

const KNOWN = /^(lazy|change|blur|enter|number|boolean|trim|fill|debounce|throttle|\d+(ms)?)$/;
const TRUE = "['1', 'true', 'on', 'yes'].includes";

/** Converts `x-model`. */
export function convertModel(directive: Directive, spot: Spot): Output[] {
  const { modifiers } = directive;
  const { tag } = spot.element;
  const target = directive.value.trim();
  const unknown = modifiers.find((word) => !KNOWN.test(word));
  if (unknown) keep(`Attune has nothing like .${unknown}.`);
  if (!isPlace(target)) {
    // Alpine can only show such a value, as in a field that is read-only.
    if (!/^(text|number|textarea)$/.test(fieldType(tag))) keep('It is not a variable.');
    return [['bind', `value: ${convertValue(target, spot, 'value')}`]];
  }
  const inner = directiveOf(spot.element, 'modelable')?.value.trim();
  if (inner)
    return convertInit(
      `${inner} = ${target}; $watch('${target}', value => ${inner} = value); $watch('${inner}', value => ${target} = value)`,
      spot,
    );
  if (tag.tagName.includes('-') || fieldType(tag) === 'file')
    keep(`It is on a <${tag.tagName}> whose value Attune reads in another way.`);
  if (!/^(input|select|textarea)$/.test(tag.tagName)) {
    return handle(directive, 'input', `${target} = $event.detail ?? $event.target.value`, spot);
  }
  const outputs = keepsMeaning(directive, spot)
    ? plainModel(directive, spot)
    : spelledOut(directive, spot);
  if (modifiers.includes('fill')) outputs.push(...fill(target, spot));
  if (fieldType(tag) === 'radio' && !hasName(spot)) outputs.push(['=name', target]);
  if (mayMatchNoOption(target, spot)) {
    spot.conversion.use('at-first-option');
    outputs.push(['first-option', convertValue(target, spot, 'value')]);
  }
  return outputs;
}

/** Whether a bound `value` ends up in a model. Alpine then gives its text, and Attune the value itself. */
export function feedsModel({ element }: Spot): boolean {
  const field =
    element.tag.tagName === 'option'
      ? [element.parent, element.parent?.parent, element.parent?.parent?.parent]
      : [element];
  return field.some((step) => step && directiveOf(step, 'model'));
}

/** Whether `at-model` writes what Alpine would. It keeps a variable's type, where Alpine writes text. */
function keepsMeaning({ value, modifiers }: Directive, spot: Spot): boolean {
  const type = fieldType(spot.element.tag);
  const kind = kindOfSource(value, spot);
  if (modifiers.some((word) => /^(blur|enter|throttle)$/.test(word))) return false;
  if (startsUndefined(value, spot) && !directiveOf(spot.element, 'mask')) return false;
  if (modifiers.includes('boolean')) return kind === 'boolean';
  if (modifiers.includes('number') || kind === 'string' || directiveOf(spot.element, 'mask'))
    return true;
  const initial = initialOf(parseCode(value).expression, spot);
  if (initial?.type === 'ArrayExpression')
    return initial.elements.every(
      (item) => item?.type === 'Literal' && typeof item.value === 'string',
    );
  if (type === 'checkbox') return true;
  return (kind === undefined || kind === 'null') && type !== 'number' && type !== 'range';
}

/** `at-model` would fill such a variable from its field at once. */
function startsUndefined(target: string, spot: Spot): boolean {
  const { expression } = parseCode(target);
  const initial = initialOf(expression, spot);
  if (initial) return initial.type === 'Identifier' && initial.name === 'undefined';
  const holder = expression?.type === 'MemberExpression' && initialOf(expression.object, spot);
  return (
    !!holder &&
    holder.type === 'ObjectExpression' &&
    !holder.properties.some(
      (field) => field.type !== 'Property' || keyOf(field) === keyOf(expression),
    )
  );
}

function plainModel({ value, modifiers }: Directive, spot: Spot): Output[] {
  const target = convertValue(value, spot, 'value');
  if (!isPlace(target)) keep('Its variable is a global.');
  const isLazy = modifiers.includes('lazy') || modifiers.includes('change');
  const options = [
    ...(isLazy ? ['lazy'] : []),
    ...modifiers.filter((word) => word === 'number' || word === 'trim'),
    ...timingIn(modifiers, 'debounce'),
  ];
  return [['model', options.length > 0 ? `${target}; ${options.join(' ')}` : target]];
}

/** A binding and a handler, which say just what Alpine does. */
function spelledOut(directive: Directive, spot: Spot): Output[] {
  const { modifiers } = directive;
  const { tag } = spot.element;
  const target = directive.value.trim();
  const type = fieldType(tag);
  const has = (word: string): boolean => modifiers.includes(word);
  if (attributeOf(tag, 'multiple') !== undefined)
    keep('Its list does not start as text, which is what Alpine writes.');
  let read = has('trim') ? '$el.value.trim()' : '$el.value';
  if (has('number')) read = "$el.value === '' ? null : Number($el.value)";
  if (has('boolean')) read = `${TRUE}($el.value)`;
  let shown = `value: ${convertValue(target, spot, 'value')}`;
  if (type === 'radio') {
    const isChosen = `typeof ${target} === 'boolean' ? ${target} === ${TRUE}($el.value) : $el.value == ${target}`;
    const mayBeBoolean = has('boolean') || kindOfSource(target, spot) === 'boolean';
    shown = `checked: ${convertValue((mayBeBoolean ? isChosen : `$el.value == ${target}`).replaceAll('$el.value', ownValue(spot)), spot, 'checked')}`;
  } else if (type === 'checkbox') {
    const isList = kindOfSource(target, spot) === 'array';
    shown = `checked: ${convertValue(isList ? `${target}.some(each => each == ${ownValue(spot)})` : target, spot, 'checked')}`;
    read = isList
      ? `$el.checked ? [...${target}, ${read}] : ${target}.filter(each => each != $el.value)`
      : '$el.checked';
  }
  const chosen = [
    has('lazy') || has('change') ? 'change' : '',
    has('blur') ? 'blur' : '',
    has('enter') ? 'keydown.enter' : '',
  ].filter(Boolean);
  const events =
    chosen.length > 0 ? chosen : [/^(radio|checkbox|select)$/.test(type) ? 'change' : 'input'];
  const outputs: Output[] = [
    ['bind', shown],
    ...events.flatMap((event) => handle(directive, event, `${target} = ${read}`, spot)),
  ];
  if (type === 'checkbox' || !/\breset\b/.test(spot.conversion.component.markup)) return outputs;
  const onReset = `if ($event.target === $el.form) setTimeout(() => { ${type === 'radio' ? 'if ($el.checked) ' : ''}${target} = ${read} })`;
  return [...outputs, ...handle({ ...directive, modifiers: [] }, 'reset.document', onReset, spot)];
}

/** A field's value, by its binding if it has one, as that may be written after `checked` is. */
function ownValue({ element }: Spot): string {
  const bound = element.directives.find(
    ({ name, argument }) => name === 'bind' && argument === 'value',
  );
  return bound ? `String(${bound.value})` : '$el.value';
}

function handle(directive: Directive, event: string, value: string, spot: Spot): Output[] {
  const [argument, ...own] = event.split('.');
  const timing = directive.modifiers.filter((word) => /^(debounce|throttle|\d+(ms)?)$/.test(word));
  return convertHandler({ ...directive, argument, modifiers: [...own, ...timing], value }, spot);
}

function fill(target: string, spot: Spot): Output[] {
  const { tag } = spot.element;
  const type = fieldType(tag);
  if (
    /^(radio|checkbox|select)$/.test(type) ||
    directiveOf(spot.element, 'model')?.modifiers.includes('number')
  ) {
    keep('Attune fills a variable from such a field only if it starts as undefined.');
  }
  return convertInit(`if ((${target} ?? '') === '') ${target} = $el.defaultValue`, spot);
}

function isPlace(source: string): boolean {
  return /^(Identifier|MemberExpression)$/.test(parseCode(source).expression?.type ?? '');
}

function hasName({ element }: Spot): boolean {
  return (
    attributeOf(element.tag, 'name') !== undefined ||
    element.directives.some(({ argument }) => argument === 'name')
  );
}

/** Under Alpine, a select then shows its first option, and under Attune none. */
function mayMatchNoOption(target: string, spot: Spot): boolean {
  const { tag } = spot.element;
  if (tag.tagName !== 'select' || attributeOf(tag, 'multiple') !== undefined) return false;
  const initial = initialOf(parseCode(target).expression, spot);
  const optionValue = (option: Tag): string =>
    attributeOf(option, 'value') ?? option.childNodes.map(textOf).join('').trim();
  const written = tagsIn(tag, (node) => ('content' in node ? [] : contentOf(node))).filter(
    ({ tagName }) => tagName === 'option',
  );
  const matches = (value?: AnyNode): boolean =>
    value?.type === 'Literal' &&
    written.some((option) => optionValue(option) === String(value.value));
  return ![initial, ...spot.conversion.assignedTo(target)].every(matches);
}
