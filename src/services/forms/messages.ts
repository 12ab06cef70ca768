import { listen } from '../../kernel/dom/listen.js';
import { closest, isElement, native } from '../../kernel/dom/nodes.js';
import { writeAttribute } from '../../kernel/dom/properties.js';
import { flush } from '../../kernel/queue/jobs.js';
import { Owner, onEnd } from '../../kernel/signals/owner.js';
import { eventNames } from '../../page/fields/custom-elements.js';
import { contentsOf, type Field, fieldsOf, hasChanged, nameOf, wrapperOf } from './fields.js';
import { statusOf } from './status.js';

/** Something that is wrong with a form. */
export interface Message {
  /** It is empty if a field is only marked. */
  text: string;
  /** The fields that it is about, which share a name. */
  fields: Field[];
  /** What the server calls them. */
  key?: string;
}

const PRINTED = 'attune-message';

/** The fields that are marked: by how many messages, and the `aria-invalid` that each had. */
const marked = new WeakMap<Field, { count: number; own: string | null }>();
let lastId = 0;

/**
 * Puts a message into `$form.errors`, and `aria-invalid` on its fields, until their value changes
 * or the result ends.
 */
export function showMessage(form: HTMLFormElement, message: Message, owner: Owner): Owner {
  const { text, fields, key } = message;
  const { errors } = statusOf(form);
  const shown = new Owner(owner);
  const names = [...new Set([fields[0] && nameOf(fields[0]), key])].filter(Boolean) as string[];
  for (const name of text ? names.filter((name) => !(name in errors)) : []) {
    errors[name] = text;
    // The server's name for a field can be read too, but a list of the errors has each once.
    Object.defineProperty(errors, name, { enumerable: name === names[0] });
    onEnd(() => delete errors[name], shown);
  }
  for (const field of fields) markInvalid(field, shown);
  if (fields.length > 0) endOnChange(fields, shown);
  return shown;
}

/** As `showMessage`, and prints the message in the form if the page does not show it itself. */
export function showOrPrintMessage(form: HTMLFormElement, message: Message, owner: Owner): Owner {
  const { text, fields } = message;
  flush();
  const before = countIn(form, text);
  const shown = showMessage(form, message, owner);
  flush();
  const isOnPage = countIn(form, text) > before || isInSight(form, text, fields);
  if (text && !isOnPage) print(form, message, shown);
  return shown;
}

/** Gives the focus to the first of these fields that takes it. A hidden or disabled one does not. */
export function focusFirst(fields: Field[]): void {
  for (const field of fields) {
    field.focus();
    const { activeElement } = field.getRootNode() as Document;
    if (field.contains(activeElement)) return;
  }
}

/** A script can change a value with no event, so the fields are also looked at before each frame. */
function endOnChange(fields: Field[], shown: Owner): void {
  const contents = contentsOf(fields);
  const look = (): void => {
    if (fields.some((field) => hasChanged(field, contents))) shown.end();
  };
  const lookEachFrame = (): void => {
    look();
    if (!shown.ended) requestAnimationFrame(lookEachFrame);
  };
  lookEachFrame();
  for (const field of fields) {
    const types = [...eventNames(field, 'input'), ...eventNames(field, 'change')];
    for (const type of types) listen(shown, field, type, look, true);
  }
}

/** How often a text stands in the form's page. A portal may show it outside the form. */
function countIn(form: HTMLFormElement, text: string): number {
  const root = form.getRootNode();
  return ((root === document ? document.body : root).textContent ?? '').split(text).length;
}

/** Whether the server had printed it when the page loaded, or CSS shows it for a marked field. */
function isInSight(form: HTMLFormElement, text: string, [field]: Field[]): boolean {
  const around = field ? [field.nextElementSibling, wrapperOf(field, fieldsOf(form))] : [form];
  return (around as (HTMLElement | null)[]).some(
    (element) => element?.offsetHeight && native(element, 'innerText').includes(text),
  );
}

function print(form: HTMLFormElement, { text, fields }: Message, shown: Owner): void {
  const last = fields.at(-1);
  const note = document.createElement(last ? 'span' : 'p');
  Object.assign(note, { className: PRINTED, id: `${PRINTED}-${++lastId}`, textContent: text });
  note.setAttribute('role', 'alert');
  const place = last && placeAfter(last);
  let next = place ? place.nextSibling : form.firstChild;
  while (isElement(next) && next.className === PRINTED) next = next.nextSibling;
  (place ? place.parentNode : form)?.insertBefore(note, next);
  onEnd(() => note.remove(), shown);
  for (const field of fields) describeBy(field, note.id, shown);
}

/** A message does not belong in a label, nor between a checkbox and its label. */
function placeAfter(field: Field): Element {
  const next = field.nextElementSibling as HTMLLabelElement | null;
  return closest(field, 'label') ?? (next?.control === field ? next : field);
}

function describeBy(field: Field, id: string, shown: Owner): void {
  const ids = (): string[] => field.getAttribute('aria-describedby')?.split(' ') ?? [];
  const write = (list: string[]): unknown =>
    writeAttribute(field, 'aria-describedby', list.join(' ') || null);
  write([...ids(), id]);
  onEnd(() => write(ids().filter((other) => other !== id)), shown);
}

function markInvalid(field: Field, shown: Owner): void {
  const mark = marked.get(field) ?? { count: 0, own: null };
  marked.set(field, mark);
  if (mark.count++ === 0) mark.own = field.getAttribute('aria-invalid');
  writeAttribute(field, 'aria-invalid', true);
  onEnd(() => --mark.count === 0 && writeAttribute(field, 'aria-invalid', mark.own), shown);
}
