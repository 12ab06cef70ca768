import { listen } from '../../kernel/dom/listen.js';
import { contains, isElement } from '../../kernel/dom/nodes.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, onEnd, untrack } from '../../kernel/signals/owner.js';
import { type Field, fieldsOf, nameOf } from './fields.js';
import { focusFirst, showOrPrintMessage } from './messages.js';
import { statusOf } from './status.js';

/** The browser's message that is shown for a field, or for the first of a group. */
const shownFor = /* @__PURE__ */ new WeakMap<Field, Owner>();

/** The option `validate`: checks a field when it is left, and all when the form is submitted. */
export function validateAsUsed(form: HTMLFormElement, owner: Owner, messages: Owner): void {
  if (!form.hasAttribute('novalidate')) {
    form.toggleAttribute('novalidate', true);
    onEnd(() => form.removeAttribute('novalidate'), owner);
  }
  const onSubmit = (event: SubmitEvent): void => {
    if (event.submitter?.hasAttribute('formnovalidate') || checkForm(form, messages)) return;
    statusOf(form).done = false;
    // As with the browser's own check, no handler hears of it.
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const onLeave = ({ target, relatedTarget }: FocusEvent): void => {
    const field = target as Field;
    const group = groupOf(field, fieldsOf(form));
    // A field stays active while the visitor is in another window.
    const isLeft = !group.includes(relatedTarget as Field) && document.activeElement !== field;
    if (isLeft) afterPress(owner, () => check(form, group, messages));
  };
  listen(owner, form, 'submit', onSubmit, true);
  listen(owner, form, 'focusout', onLeave);
  // A field may name its form from outside it.
  listen<FocusEvent>(owner, document, 'focusout', (event) => {
    const field = event.target as Field;
    if (field.form === form && !contains(form, field)) onLeave(event);
  });
}

/** `$form.check`: shows what is wrong with the fields in an element, and focuses the first. */
export function checkForm(form: HTMLFormElement, messages: Owner, within?: Element): boolean {
  if (within !== undefined && !isElement(within)) {
    refuse('$form.check takes an element, as in $form.check($refs.step), or nothing.');
  }
  const fields = fieldsOf(form).filter((field) => !within || contains(within, field));
  const invalid = untrack(() => check(form, fields, messages));
  focusFirst(invalid);
  return invalid.length === 0;
}

/** Returns those that are invalid. */
function check(form: HTMLFormElement, fields: Field[], messages: Owner): Field[] {
  const invalid = fields.filter((field) => field.matches(':invalid') || isInvalidControl(field));
  for (const field of fields) shownFor.get(field)?.end();
  for (const field of invalid) {
    const group = groupOf(field, invalid);
    const message = { text: field.validationMessage ?? '', fields: group };
    if (field === group[0]) shownFor.set(field, showOrPrintMessage(form, message, messages));
  }
  return invalid;
}

/** A library's control that the browser does not know as a field. */
function isInvalidControl({ localName, validity, disabled }: Field): boolean {
  return localName.includes('-') && !disabled && validity?.valid === false;
}

/** Radios of one name share a message. */
function groupOf(field: Field, fields: Field[]): Field[] {
  const isPartner = (other: Field): boolean =>
    field.type === 'radio' && nameOf(other) === nameOf(field);
  return fields.filter((other) => other === field || isPartner(other));
}

/** A message that came in the middle of a click could move the button from under the pointer. */
function afterPress(owner: Owner, callback: () => void): void {
  if (!document.querySelector(':active')) return void callback();
  const wait = new Owner(owner);
  onEnd(() => owner.ended || callback(), wait);
  for (const type of ['mouseup', 'keyup']) listen(wait, document, type, () => wait.end(), true);
}
