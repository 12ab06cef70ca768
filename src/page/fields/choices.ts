import { boundValues } from '../../kernel/dom/properties.js';
import { toText } from '../../kernel/dom/text.js';
import { plainOf } from '../../kernel/signals/reactive.js';
import { cast, isList, itemsOf, meansSame } from './casts.js';
import type { FieldKind } from './field.js';

/** A radio, a checkbox or an option. */
type Choice = Element & { value: string };

/** A checkbox: a boolean, or its value in a list. */
export const CHECKBOX: FieldKind = {
  read(field, state, { sample }) {
    if (!isList(state)) return field.checked;
    const others = [...state].filter((item) => !standsFor(field, item));
    return listLike(state, field.checked ? [...others, choiceValue(field, sample)] : others);
  },
  write(field, state) {
    field.checked = isList(state) ? isChosen(field, state) : Boolean(state);
  },
};

/**
 * A radio. One that has lost its check with no other gaining it, as by a reset, empties the state.
 */
export const RADIO: FieldKind = {
  read(field, state, { sample }) {
    if (field.checked) return choiceValue(field, sample);
    if (state === undefined || !standsFor(field, state)) return state;
    return typeof state === 'string' ? '' : null;
  },
  write(field, state) {
    field.checked = isChosen(field, state);
  },
};

/** A select, single or multiple. */
export const SELECT: FieldKind = {
  read(field, state, { sample }) {
    const options = [...field.options].filter(({ selected }) => selected);
    const values = options.map((option) => choiceValue(option, sample));
    if (field.multiple) return listLike(state, values);
    return values.length > 0 ? values[0] : state;
  },
  write({ multiple, options }, state) {
    if (multiple) for (const option of options) option.selected = isChosen(option, state);
    else options.selectedIndex = [...options].findIndex((option) => isChosen(option, state));
  },
};

/** Whether a value is text that has no meaning in the sample's type, as `all` among numbers. */
export function isWordAmong(value: unknown, sample: unknown): boolean {
  const hasType = typeof sample === 'number' || typeof sample === 'boolean';
  return hasType && typeof value === 'string' && typeof cast(value, sample) !== typeof sample;
}

function choiceValue(choice: Choice, sample: unknown): unknown {
  const bound = boundValues.get(choice);
  const { value } = choice;
  if (bound !== undefined && typeof bound !== 'string' && !wantsText(sample, bound)) return bound;
  return value && isWordAmong(value, sample) ? value : cast(value, sample);
}

/** A state that holds `'1'` wants the next bound number as text too. One that holds `'all'` does not. */
function wantsText(sample: unknown, bound: unknown): boolean {
  if (typeof sample !== 'string' || sample === '') return false;
  return Object(bound) !== bound && !isWordAmong(sample, bound);
}

function isChosen(choice: Choice, state: unknown): boolean {
  return itemsOf(state).some((item) => standsFor(choice, item));
}

function standsFor(choice: Choice, item: unknown): boolean {
  if (item instanceof Date) return meansSame(choiceValue(choice, item), item);
  if (typeof item === 'object' && item) return plainOf(boundValues.get(choice)) === plainOf(item);
  return choice.value === toText(item);
}

function listLike(state: unknown, items: unknown[]): unknown {
  return state instanceof Set ? new Set(items) : items;
}
