import { boundValues, writeProperty } from '../dom/properties.js';
import { toText } from '../dom/text.js';
import { plainOf } from '../signals/reactive.js';

/** Any kind of field, seen through the members that the kinds have between them. */
export type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

/** A radio, a checkbox or an option. */
type Choice = Element & { value: string };

/** How a field's text becomes a value. */
export interface Reading {
  /** A value of the wanted type. For a list, an item of it. */
  sample?: unknown;
  trim?: boolean;
}

const isEditable = (field: Field): boolean => field.hasAttribute('contenteditable');
const isList = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** Whether an element is a field. A custom element may be one. */
export function isField(element: Element): boolean {
  return /^(input|select|textarea)$|-/.test(element.localName) || isEditable(element as Field);
}

/** An item of a list, or any other value as it is. */
export function sampleOf(value: unknown): unknown {
  return isList(value) ? [...value][0] : value;
}

/** What the field says, in the type of the state. A checkbox edits a copy of a list in `state`. */
export function readField(field: Field, state: unknown, reading: Reading): unknown {
  const { type } = field;
  const choiceOf = (choice: Choice): unknown => {
    const bound = boundValues.get(choice);
    const isText =
      bound === undefined ||
      typeof bound === 'string' ||
      (reading.sample && typeof reading.sample === 'string');
    return isText ? cast(choice.value, reading.sample) : bound;
  };
  const like = (items: unknown[]): unknown => (state instanceof Set ? new Set(items) : items);

  if (type === 'checkbox') {
    if (!isList(state)) return field.checked;
    const others = [...state].filter((item) => !isChoice(field, item));
    return like(field.checked ? [...others, choiceOf(field)] : others);
  }
  if (type === 'radio') return field.checked ? choiceOf(field) : state;
  if (type === 'file') return [...field.files!];
  if (type === 'select-multiple') return like(Array.from(field.selectedOptions, choiceOf));
  if (type === 'select-one')
    return field.selectedOptions[0] ? choiceOf(field.selectedOptions[0]) : state;

  // biome-ignore lint/performance/useDomNodeTextContent: only innerText has the line breaks
  const text: unknown = isEditable(field) ? (field.innerText ?? field.textContent) : field.value;
  if (typeof text !== 'string') return text;
  const isNumeric = type === 'number' || type === 'range';
  return cast(reading.trim ? text.trim() : text, reading.sample ?? (isNumeric ? 0 : ''));
}

/** Shows the state in a field. Text that already means the same stays, and so does the caret. */
export function writeField(field: Field, state: unknown, reading: Reading): void {
  const { type } = field;
  const isChosen = (choice: Choice): boolean =>
    (isList(state) ? [...state] : [state]).some((item) => isChoice(choice, item));

  if (type === 'checkbox' && !isList(state)) field.checked = !!state;
  else if (type === 'checkbox' || type === 'radio') field.checked = isChosen(field);
  else if (type === 'select-multiple')
    for (const option of field.options) option.selected = isChosen(option);
  else if (type === 'select-one')
    field.options.selectedIndex = [...field.options].findIndex(isChosen);
  else if (type === 'file') {
    if (!sampleOf(state)) field.value = '';
  } else if (!Object.is(readField(field, state, reading)?.valueOf(), state?.valueOf())) {
    if (isEditable(field)) field.textContent = toText(state);
    else writeProperty(field, 'value', state instanceof Date ? dateText(state, type) : state);
  }
}

function isChoice(choice: Choice, item: unknown): boolean {
  if (typeof item === 'object' && item) return plainOf(boundValues.get(choice)) === plainOf(item);
  return choice.value === toText(item);
}

function cast(text: string, sample: unknown): unknown {
  if (typeof sample === 'number') return text.trim() && !Number.isNaN(+text) ? +text : null;
  if (typeof sample === 'boolean' && /^(true|false|)$/.test(text))
    return text ? text === 'true' : null;
  if (sample instanceof Date) return Number.isNaN(Date.parse(text)) ? null : new Date(text);
  return text;
}

/** As `Date` parses them: a day is in UTC, and a time in the user's zone. */
function dateText(date: Date, type: string): string {
  const offset = type === 'datetime-local' ? date.getTimezoneOffset() * 60_000 : 0;
  const length = type === 'datetime-local' ? 16 : type === 'month' ? 7 : 10;
  return new Date(+date - offset).toJSON()?.slice(0, length);
}
