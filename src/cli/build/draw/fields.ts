import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { noteAuthored } from './authored.js';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLOptionElement;

/** What a field shows, and what its markup says. */
interface Shown {
  now: string | boolean;
  authored: string | boolean;
  attribute: keyof typeof DEFAULT_OF;
}

const DEFAULT_OF = {
  value: 'defaultValue',
  checked: 'defaultChecked',
  selected: 'defaultSelected',
};

/** Their value is an attribute already, or cannot be one. */
const WITH_NO_OWN_VALUE = /^(file|hidden|submit|reset|button|image)$/;
/** With no `min`, their steps count from the `value` attribute. */
const WITH_STEPS = /^(number|range|date|month|week|time|datetime-local)$/;

/** Writes what the bound fields show into their markup, unless that rests on a sample `value`. */
export function writeOutFields(hasSampleValue: (element: Element) => boolean): void {
  const selector = ['model', 'bind'].map((name) => `[${directiveAttribute(name)}]`).join();
  const bound = [...document.querySelectorAll(selector)]
    .map((element) => (element instanceof HTMLSelectElement ? [...element.options] : [element]))
    .filter((group) => !group.some(hasSampleValue))
    .flat()
    .filter(isField);
  // All are read first, since a radio or an option changes the others of its group.
  const fields = Array.from(new Set(bound), (field) => ({ field, shown: shownBy(field) }));
  for (const { field, shown } of fields)
    if (shown && !movesSteps(field)) writeDefault(field, shown);
}

/** Takes the sample out of a field, which keeps it as the value to reset to. */
export function emptyField(field: Element): void {
  const shown = isField(field) && shownBy(field);
  if (shown) writeDefault(field, { ...shown, now: shown.attribute === 'value' ? '' : false });
}

function writeDefault(field: Field, { now, authored, attribute }: Shown): void {
  if (now === authored) return;
  // Anywhere else, a default is of no consequence once the field is bound.
  if (field.form || hasSteps(field)) {
    const isText = field instanceof HTMLTextAreaElement;
    noteAuthored(field, attribute, isText ? field.defaultValue : field.getAttribute(attribute));
  }
  Reflect.set(field, DEFAULT_OF[attribute], now);
}

function hasSteps(field: Field): field is HTMLInputElement {
  return field instanceof HTMLInputElement && WITH_STEPS.test(field.type);
}

/** Whether the field would take other values than the author's, with its value as the default. */
function movesSteps(field: Field): boolean {
  return hasSteps(field) && !field.hasAttribute('min') && field.validity.stepMismatch;
}

function isField(element: Element): element is Field {
  return /^(input|textarea|option)$/.test(element.localName);
}

function shownBy(field: Field): Shown | undefined {
  if (field instanceof HTMLOptionElement) {
    return { now: field.selected, authored: field.defaultSelected, attribute: 'selected' };
  }
  if (field instanceof HTMLInputElement && /^(checkbox|radio)$/.test(field.type)) {
    return { now: field.checked, authored: field.defaultChecked, attribute: 'checked' };
  }
  if (WITH_NO_OWN_VALUE.test(field.type)) return undefined;
  return { now: field.value, authored: field.defaultValue, attribute: 'value' };
}
