import { AUTHORED_DEFAULT } from '../../../page/fields/drawn-defaults.js';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLOptionElement;

/** What a field shows, and what its markup says. */
interface Shown {
  now: string | boolean;
  authored: string | boolean;
  property: 'defaultValue' | 'defaultChecked' | 'defaultSelected';
}

/** Their value is an attribute already, or cannot be one. */
const WITH_NO_OWN_VALUE = /^(file|hidden|submit|reset|button|image)$/;

/** Writes what the bound fields show into their markup. */
export function writeOutFields(prefix: string): void {
  const bound = [...document.querySelectorAll(`[${prefix}model],[${prefix}bind]`)]
    .flatMap((element) => (element instanceof HTMLSelectElement ? [...element.options] : [element]))
    .filter(isField);
  // All are read first, since a radio or an option changes the others of its group.
  const fields = Array.from(new Set(bound), (field) => ({
    field,
    shown: shownBy(field),
  }));
  for (const { field, shown } of fields) {
    if (!shown || shown.now === shown.authored) continue;
    if (field.form && !field.hasAttribute(AUTHORED_DEFAULT)) {
      field.setAttribute(AUTHORED_DEFAULT, String(shown.authored || ''));
    }
    Object.assign(field, { [shown.property]: shown.now });
  }
}

function isField(element: Element): element is Field {
  return /^(input|textarea|option)$/.test(element.localName);
}

function shownBy(field: Field): Shown | undefined {
  if (field instanceof HTMLOptionElement) {
    return { now: field.selected, authored: field.defaultSelected, property: 'defaultSelected' };
  }
  if (field instanceof HTMLInputElement && /^(checkbox|radio)$/.test(field.type)) {
    return { now: field.checked, authored: field.defaultChecked, property: 'defaultChecked' };
  }
  if (WITH_NO_OWN_VALUE.test(field.type)) return undefined;
  return { now: field.value, authored: field.defaultValue, property: 'defaultValue' };
}
