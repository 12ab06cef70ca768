import { react } from '../signals/reaction.js';
import { type Instance, instances } from './instance.js';
import { attributeText } from './prop.js';

/** What a built-in field has, and a form control's internals can answer for. */
const FIELD_MEMBERS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;

/** Keeps what a form control submits equal to its `value` prop, if it has one. */
export function submitValue({ signals, internals }: Instance): void {
  if (!signals.value) return;
  react(() => {
    const { value } = signals.value;
    const isEntry = value instanceof File || value instanceof FormData;
    internals.setFormValue(isEntry ? value : value === true ? 'on' : attributeText(value));
  });
}

/** Gives the elements of a form control the members and the callbacks of a field. */
export function addFieldMembers(prototype: HTMLElement): void {
  for (const name of FIELD_MEMBERS) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement) {
        const { internals } = instances.get(this)!;
        const member = internals[name];
        return typeof member === 'function' ? member.bind(internals) : member;
      },
    });
  }
}

/** What happens to a form control when the browser calls it. */
export const formCallbacks = {
  formResetCallback(instance: Instance): void {
    instance.takeAttribute('value', instance.element.getAttribute('value'));
    instance.context?.tell('reset');
  },
  formDisabledCallback(instance: Instance, isDisabled: boolean): void {
    instance.disabled.write(isDisabled);
  },
  formStateRestoreCallback(instance: Instance, state: unknown): void {
    if (typeof state === 'string') instance.takeAttribute('value', state);
  },
};
