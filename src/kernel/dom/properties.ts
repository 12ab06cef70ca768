import { type Owner, untrack } from '../signals/owner.js';
import { isUnfinished } from '../signals/readable.js';
import { withBlobAsURL } from './blobs.js';
import { writeFieldText } from './caret.js';
import { toCamelCase } from './case.js';
import { wasEditedEarly } from './edited-early.js';
import { builtInOf, safeValue } from './safety.js';
import { toText } from './text.js';
import { Watchers } from './watchers.js';

type Properties = Record<string, unknown>;

/** Properties whose attribute only gives the default, or that have none. So has any in camelCase. */
const LIVE_PROPERTY = /^(value|checked|selected|indeterminate|muted|volume|files|on\w+)$|[A-Z]/;

/** Attributes for which `false` is a value, and not absence. */
export const PRINTS_BOOLEANS = /^(aria-.+|draggable|spellcheck|contenteditable)$/i;

/** What decides how a field shows its state. */
const SHAPES_FIELD = /^(type|name|form|value|min|max|step|multiple)$/;

const shapeWatchers = /* @__PURE__ */ new Watchers<string>();

/** The values behind `value`, so that a radio or an option bound to a number gives a number. */
export const boundValues: WeakMap<Element, unknown> = /* @__PURE__ */ new WeakMap();

/**
 * What was bound to custom elements before their tags were defined, by the name of the property.
 * An attribute cannot hold `false`, nor the letter case of `userName`.
 */
export const boundBeforeDefinition: WeakMap<Element, Properties> = /* @__PURE__ */ new WeakMap();

/**
 * Writes an attribute, and returns its text. `true` is empty, and `null`, `undefined` and `false`
 * remove it.
 */
export function writeAttribute(element: Element, name: string, value: unknown): string | null {
  const text = attributeText(element, name, value);
  if (element.getAttribute(name) === text) return text;
  if (HAS_BOUND_FIELDS) announceWrite(element, name);
  if (text === null) element.removeAttribute(name);
  else if (name === 'xlink:href')
    element.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else element.setAttribute(name, text);
  return text;
}

function attributeText(element: Element, name: string, value: unknown): string | null {
  if (typeof value === 'boolean' && PRINTS_BOOLEANS.test(name)) return String(value);
  // Only a property can hold a handler. As an attribute it would be the function's source.
  const safe = safeValue(name, typeof value === 'function' ? String(value) : value, element);
  // As a condition, such as that of `disabled`, it still counts as true.
  if (isUnfinished(value)) return typeof Reflect.get(element, name) === 'boolean' ? '' : null;
  if (safe === null || safe === undefined || safe === false) return null;
  return safe === true ? '' : String(safe);
}

/** Writes a property, unless it has that value already: a field would lose its caret. */
export function writeProperty(
  element: Element,
  name: string,
  value: unknown,
  isCustom: boolean = isCustomProperty(element, name),
): void {
  if (HAS_BOUND_FIELDS) announceWrite(element, name);
  const next = isCustom ? value : withBlobAsURL(element, name, value);
  // A component's property is a signal, to which the writing effect must not subscribe.
  untrack(() => (isCustom ? assign : writeBuiltIn)(element, name, next));
}

function assign(element: Element, name: string, value: unknown): void {
  const properties = element as unknown as Properties;
  if (!Object.is(properties[name], value)) properties[name] = value;
}

function writeBuiltIn(element: Element, name: string, value: unknown): void {
  const { localName } = element;
  const type = typeof Reflect.get(element, name);
  const isPlain = /string|number|boolean/.test(type) && name in Object.getPrototypeOf(element);
  const safe = isPlain && isUnfinished(value) ? type === 'boolean' || null : safeValue(name, value);
  const next = type === 'string' ? toText(safe) : type === 'boolean' ? Boolean(safe) : safe;
  if (name === 'value') boundValues.set(element, value);

  // An option with no `value` attribute reads its text, which may change later.
  if (localName === 'option') Object.assign(element, { [name]: next });
  else if (name === 'value' && /^(input|textarea)$/.test(localName)) {
    if (HAS_BOUND_FIELDS) writeFieldText(element as HTMLInputElement, next as string);
    else assign(element, name, next);
  } else {
    assign(element, name, next);
    // No number or text says "none": `maxLength` would be 0, and so would the `value` of an `<li>`.
    const isNone = isPlain && type !== 'boolean' && (safe === null || safe === undefined);
    if (isNone) element.removeAttribute(name.toLowerCase());
  }
}

/**
 * Writes a name as the property or the attribute that an author means by it. Returns an
 * attribute's text.
 */
export function writeNamed(element: Element, name: string, value: unknown): unknown {
  // Judged now, since a bound `max` or `multiple` changes a field just as a visitor would.
  if (HAS_BOUND_FIELDS && SHAPES_FIELD.test(name)) wasEditedEarly(element);
  const property = toCamelCase(name);
  const isData = typeof value === 'function' || (typeof value === 'object' && value !== null);
  // Until its tag is defined, a custom element is a plain HTMLElement.
  if (isCustomName(element, property) && element.constructor === HTMLElement) {
    const bound = boundBeforeDefinition.get(element);
    boundBeforeDefinition.set(element, { ...bound, [property]: value });
  }
  if (isCustomProperty(element, property, isData))
    return writeProperty(element, property, value, true);
  if (isLiveProperty(element, name)) return writeProperty(element, name, value);
  return writeAttribute(element, name, withBlobAsURL(element, name, value));
}

/**
 * Whether the element is a custom one, and the name not one that the browser gives every element.
 */
export function isCustomName(element: Element, name: string): boolean {
  if (element.localName.includes('-')) return !(name in HTMLElement.prototype);
  // On an extended built-in, such as `<li is="x-friend">`, `online` is no handler.
  return (
    name.startsWith('on') && name in Object.getPrototypeOf(element) && !(name in builtInOf(element))
  );
}

/** Whether a custom element has the property of its own, or will want it once it is defined. */
function isCustomProperty(element: Element, name: string, isData = false): boolean {
  return (
    isCustomName(element, name) && (name in element || (isData && !element.matches(':defined')))
  );
}

function isLiveProperty(element: Element, name: string): boolean {
  // Its property takes only a number, and only the attribute can say that the amount is unknown.
  if (name === 'value' && /^(progress|meter)$/.test(element.localName)) return false;
  // The camelCase members of SVG, such as `viewBox`, are read-only views of attributes.
  const isSVGAttribute = element instanceof SVGElement && !/^(on|scroll)/.test(name);
  return LIVE_PROPERTY.test(name) && name in Object.getPrototypeOf(element) && !isSVGAttribute;
}

/** Calls back just before a binding changes how a field shows its state. */
export function watchShape(field: Element, owner: Owner, callback: (name: string) => void): void {
  shapeWatchers.add(field, owner, callback);
}

function announceWrite(element: Element, name: string): void {
  if (!SHAPES_FIELD.test(name)) return;
  const field = element.localName === 'option' ? element.closest('select') : element;
  if (field) shapeWatchers.tell(field, name);
}
