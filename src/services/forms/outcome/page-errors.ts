import { closest, contains, elementsIn, native } from '../../../kernel/dom/nodes.js';
import {
  type Field,
  fieldsOf,
  isBefore,
  isFillable,
  nameOf,
  namesOf,
  wrapperOf,
} from '../fields.js';
import type { Message } from '../messages.js';
import {
  ALERT,
  FIELDS,
  holdsFields,
  isHidden,
  type Mark,
  marksIn,
  standingMarks,
  successesIn,
  textOf,
} from './marks.js';
import type { ReturnedForm } from './returned-form.js';

/** A message, and the field of the returned form that it is about. */
interface Line {
  text: string;
  field?: Field;
}

/** No page has these just for show, so they count even if the open page has them too. */
const CERTAIN = '[aria-invalid], .is-invalid, .errorlist, .field_with_errors';
/** Lists that are about the whole form, wherever they stand. */
const SUMMARY = '.nonfield, #error_explanation, .errornote, .validation-summary-errors';

/** What a page that holds the form says is wrong with it. There is nothing if it is no refusal. */
export function messagesInPage(
  returned: ReturnedForm,
  live: HTMLFormElement,
): Message[] | undefined {
  const { form } = returned;
  const standing = standingMarks(live);
  const marks = marksIn(form.ownerDocument).filter(({ element }) => mayBeAbout(form, element));
  const isNew = ({ key, element }: Mark): boolean =>
    !standing.has(key) || (returned.isFilledIn && element.matches(CERTAIN));
  const fresh = marks.filter(isNew);
  if (!isRefusal(fresh, returned)) return undefined;

  const known = native(live, 'textContent')?.replace(/\s+/g, ' ') ?? '';
  const liveFields = fieldsOf(live);
  return readMarks(marks, fresh, returned, known).map(({ text, field }) => ({
    text,
    fields: liveFields.filter((other) => field && nameOf(other) === nameOf(field)),
  }));
}

/** The messages in the marks. `known` is the text that the form has in the open page. */
function readMarks(marks: Mark[], fresh: Mark[], returned: ReturnedForm, known: string): Line[] {
  const { form } = returned;
  const fields = returned.fields.filter(isFillable);
  const invalid = fields.filter((field) => fresh.some((mark) => isOn(field, mark, fields)));
  const lines = outermost(marks.filter(({ text }) => text)).flatMap((mark): Line[] => {
    const { element, text, kind } = mark;
    const isLabel = elementsIn(element, 'label').length > 0 && known.includes(text);
    if (isLabel || (kind === 'hint' && !isInOrAbove(form, element))) return [];
    const field = fieldFor(element, fields, invalid, form);
    // Bootstrap's messages are always there, and show when their field is marked.
    const isShown = fresh.includes(mark) || (field && invalid.includes(field));
    return isShown ? linesOf(element).map((text) => ({ text, field })) : [];
  });
  for (const field of invalid) {
    if (lines.some((line) => line.field && nameOf(line.field) === nameOf(field))) continue;
    const beside = newTextBeside(field, fields, known);
    const listed = lines.filter((line) => !beside && !line.field && namesField(line.text, field));
    for (const line of listed) line.field = field;
    if (listed.length === 0) lines.push({ text: beside ?? '', field });
  }
  // A summary repeats what stands beside the fields.
  return lines.filter(
    (line) => line.field || !lines.some(({ field, text }) => field && text === line.text),
  );
}

/** A mark may stand outside the form, but not in another one or in what visitors have written. */
function mayBeAbout(form: HTMLFormElement, element: Element): boolean {
  if (contains(form, element)) return true;
  const holder = closest(element, 'form, article, table, [at-ignore]');
  return !holdsFields(element) && (!holder || contains(holder, form));
}

/** The less a mark says, and the further it is from the form, the more else must fit. */
function isRefusal(marks: Mark[], { form, filledIn, isElsewhere }: ReturnedForm): boolean {
  const before = successesIn(document);
  const saysSuccess = successesIn(form.ownerDocument).some((text) => !before.includes(text));
  const cameBack = filledIn.length > 0;
  return marks.some(({ element, kind }) => {
    const isInside = contains(form, element);
    if (kind === 'error' && isInside) return true;
    if (saysSuccess && !(kind === 'error' && cameBack && element.matches(ALERT))) return false;
    if (kind === 'hint') return cameBack && isInOrAbove(form, element);
    return isInside || !isElsewhere || cameBack;
  });
}

function isInOrAbove(form: HTMLFormElement, element: Element): boolean {
  return contains(form, element) || isBefore(element, form);
}

/** Whether a mark is on a field itself, or on an element around it alone. */
function isOn(field: Field, { element }: Mark, fields: Field[]): boolean {
  return contains(element, field) && contains(wrapperOf(field, fields), element);
}

/** Marks come in the order of the page, so those inside one follow it. */
function outermost(marks: Mark[]): Mark[] {
  const found: Mark[] = [];
  for (const mark of marks) {
    const last = found.at(-1);
    if (!last || !contains(last.element, mark.element)) found.push(mark);
  }
  return found;
}

function linesOf(element: Element): string[] {
  const items = elementsIn(element, 'li').filter((item) => !isHidden(item));
  return (items.length > 0 ? items : [element]).map((one) => textOf(one).replace(/^\*\s*/, ''));
}

/** The field that a message is tied to, or else the one that it stands beside. */
function fieldFor(
  message: Element,
  fields: Field[],
  invalid: Field[],
  form: HTMLFormElement,
): Field | undefined {
  const target = message.getAttribute('for') ?? message.getAttribute('data-valmsg-for');
  const tied = fields.find(
    (field) =>
      [field.id, nameOf(field)].includes(target || '#') ||
      descriptionsOf(field).some((one) => contains(one, message) || contains(message, one)),
  );
  if (tied || !contains(form, message) || message.matches(SUMMARY)) return tied;
  const around = fields.find((field) => contains(wrapperOf(field, fields), message));
  if (around && namesOf(fields).length > 1) return around;

  // A button ends the fields: what comes after it is about the whole form.
  const stops = elementsIn(form, `${FIELDS}, button`) as Field[];
  const [previous, next] = [
    stops.findLast((stop) => isBefore(stop, message)),
    stops.find((stop) => isBefore(message, stop)),
  ].map((stop) => (stop && fields.includes(stop) ? stop : undefined));
  // Django alone puts its messages before their fields.
  const leads = message.matches('.errorlist') && message.previousElementSibling !== previous;
  const near = leads ? [next, previous] : [previous, previous && next];
  return (
    near.find((field) => field && invalid.includes(field)) ??
    (message.matches('.alert') ? undefined : near.find(Boolean))
  );
}

function descriptionsOf(field: Field): Element[] {
  const ids = ['aria-errormessage', 'aria-describedby'].map((name) => field.getAttribute(name));
  return ids
    .flatMap((list) => list?.split(/\s+/) ?? [])
    .flatMap((id) => field.ownerDocument.getElementById(id) ?? []);
}

/** A marked field's message may have no mark of its own. */
function newTextBeside(field: Field, fields: Field[], known: string): string | undefined {
  const beside = [field.nextElementSibling ?? [], elementsIn(wrapperOf(field, fields), '*')].flat();
  return [...descriptionsOf(field), ...beside]
    .filter((element) => elementsIn(element, `${FIELDS}, label, button, option`).length === 0)
    .filter((element) => !isHidden(element) && !closest(element, 'label:not(:has(input))'))
    .map(textOf)
    .find((text) => !known.includes(text));
}

/** Rails and Laravel list their messages at the top, each with the name of its field. */
function namesField(text: string, field: Field): boolean {
  const name = /([^[\]]+)[[\]]*$/.exec(nameOf(field))?.[1].replace(/_id$/, '').replaceAll('_', ' ');
  const words = ` ${text.toLowerCase()} `;
  return [name, field.labels?.[0]?.textContent?.trim()].some(
    (label) => label && words.includes(` ${label.toLowerCase()} `),
  );
}
