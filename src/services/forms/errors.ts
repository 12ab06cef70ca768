import { listen } from '../../kernel/dom/listen.js';
import { native } from '../../kernel/dom/nodes.js';
import { writeAttribute } from '../../kernel/dom/properties.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import { eventNames, isCustom } from '../../page/fields/custom-elements.js';
import { isNativeField } from '../../page/fields/edited-early.js';
import { statusOf } from './status.js';

/**
 * Shows the messages in a server's refusal: in `$form.errors`, and as `aria-invalid` on their
 * fields, of which the first gets the focus. Each stays until its field is edited, or `owner` ends.
 */
export function showErrors(form: HTMLFormElement, body: unknown, owner: Owner): void {
  const { errors } = statusOf(form);
  const fields = fieldsOf(form);
  for (const [key, message] of messagesIn(body)) {
    const named = fieldsFor(key, fields);
    const name = named.length > 0 ? nameOf(named[0]) : key;
    if (name in errors) continue;
    errors[name] = message;
    const shown = new Owner(owner);
    onEnd(() => delete errors[name], shown);
    for (const field of named) markInvalid(field, shown);
  }
  // Queued, as the fields may be disabled while the form is pending.
  enqueue(() => focusFirst(fields.filter((field) => nameOf(field) in errors)));
}

/** Reads `{ email: ['…'] }`, `{ email: '…' }` and `[{ field, message }]`. */
function messagesIn(body: unknown): [key: string, message: string][] {
  const { errors } = Object(body);
  if (typeof errors !== 'object' || !errors) return [];
  const pairs: unknown[][] = Array.isArray(errors)
    ? errors.map((item) => [item?.field, item?.message])
    : Object.entries(errors).map(([key, messages]) => [key, [messages].flat()[0]]);
  return pairs.flatMap(([key, message]) =>
    typeof key === 'string' && typeof message === 'string' ? [[key, message]] : [],
  );
}

/** In the order of the page. Some libraries' controls are not among a form's `elements`. */
function fieldsOf(form: HTMLFormElement): HTMLElement[] {
  const inside = Element.prototype.querySelectorAll.call(form, '[name]');
  return ([...new Set([...native(form, 'elements'), ...inside])] as HTMLElement[])
    .filter((field) => nameOf(field) !== '')
    .filter((field) => isNativeField(field) || (isCustom(field) && 'value' in field))
    .sort((one, other) => (isBefore(one, other) ? -1 : 1));
}

/** Servers respell names: `Email` for `email`, `items.0.id` for `items[0][id]`, `tags.1` for `tags[]`. */
function fieldsFor(key: string, fields: HTMLElement[]): HTMLElement[] {
  const names = fields.map(nameOf);
  const withPath = (path: string): string | undefined =>
    names.find((name) => pathOf(name) === path);
  const path = pathOf(key);
  const name = names.includes(key) ? key : (withPath(path) ?? withPath(path.replace(/\.\d+$/, '')));
  return fields.filter((field) => nameOf(field) === name);
}

function pathOf(name: string): string {
  const steps = name.toLowerCase().split(/[.[\]]/);
  return steps.filter((step) => step !== '' && step !== '$').join('.');
}

function markInvalid(field: Element, shown: Owner): void {
  const own = field.getAttribute('aria-invalid');
  writeAttribute(field, 'aria-invalid', true);
  onEnd(() => writeAttribute(field, 'aria-invalid', own), shown);
  for (const type of [...eventNames(field, 'input'), ...eventNames(field, 'change')]) {
    listen(shown, field, type, () => shown.end(), true);
  }
}

/** A field that is hidden or disabled does not take it. */
function focusFirst(fields: HTMLElement[]): void {
  for (const field of fields) {
    field.focus();
    const { activeElement } = field.getRootNode() as Document;
    if (field.contains(activeElement)) return;
  }
}

function nameOf(field: Element): string {
  return field.getAttribute('name') ?? '';
}

function isBefore(one: Node, other: Node): boolean {
  return (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}
