import { elementsIn } from '../../../kernel/dom/nodes.js';
import type { Authored } from '../../../kernel/lifecycle/markers/authored.js';
import { builtAttribute } from '../../../kernel/lifecycle/markers/packed.js';

/** What a built page will give back to an element. */
export function authoredOf(element: Element): Authored {
  return JSON.parse(element.getAttribute(builtAttribute('authored')) ?? '{}');
}

/** Has the browser give an attribute this value when Attune connects the element. */
export function noteAuthored(element: Element, name: string, value: string | null): void {
  const authored = { [name]: value, ...authoredOf(element) };
  element.setAttribute(builtAttribute('authored'), JSON.stringify(authored));
}

/** Changes an attribute for the time before Attune connects the element. */
export function changeUntilConnected(element: Element, name: string, value: string | null): void {
  noteAuthored(element, name, element.getAttribute(name));
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
}

/** Hides an element until Attune connects it. It stays in the page for others to find. */
export function hideUntilConnected(element: Element): void {
  if (element.localName === 'template') return;
  changeUntilConnected(element, 'hidden', '');
  // Nobody can see it, so it must neither be chosen nor keep a form from being sent.
  const isInTheWay = (field: Element): boolean => {
    const { form, willValidate, validity } = field as HTMLInputElement;
    if (field.localName === 'option') return !element.contains(field.closest('select'));
    return !!form && !element.contains(form) && willValidate && !validity.valid;
  };
  for (const field of elementsIn(element, 'input,select,textarea,option').filter(isInTheWay)) {
    changeUntilConnected(field, 'disabled', '');
  }
}
