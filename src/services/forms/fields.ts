import { elementsIn, native } from '../../kernel/dom/nodes.js';

/** An input, a select, a textarea or a custom control. Each has only some of these members. */
export type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** What a field holds. */
interface Content {
  value: string;
  checked: boolean;
  /** The files or the options that are chosen. */
  chosen: unknown[];
}

/** What some fields held at one moment. */
export type Contents = Map<Field, Content>;

/** In the order of the page. Some libraries' controls are not among a form's `elements`. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  const all = new Set([...native(form, 'elements'), ...elementsIn(form, '[name]')]);
  return [...all].filter(isField).sort((one, other) => (isBefore(one, other) ? -1 : 1));
}

function isField(element: Element): element is Field {
  const { localName } = element;
  return localName.includes('-') ? 'value' in element : /^(input|select|textarea)$/.test(localName);
}

/** Whether a visitor can fill a field in. */
export function isFillable({ type }: Field): boolean {
  return !/^(hidden|submit|button|reset|image)$/.test(type);
}

export function nameOf(field: Element): string {
  return field.getAttribute('name') ?? '';
}

export function namesOf(fields: Element[]): string[] {
  return [...new Set(fields.map(nameOf))].filter(Boolean);
}

export function isBefore(one: Node, other: Node): boolean {
  return (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}

/** The largest element of its form that holds a field, and no field of another name. */
export function wrapperOf(field: Field, fields: Field[]): Element {
  const others = fields.filter((other) => isFillable(other) && nameOf(other) !== nameOf(field));
  let wrapper: Element = field;
  for (let next = field.parentElement; next; next = next.parentElement) {
    if (next.localName === 'form' || others.some((other) => next.contains(other))) break;
    wrapper = next;
  }
  return wrapper;
}

export function contentsOf(fields: Field[]): Contents {
  return new Map(fields.map((field) => [field, contentOf(field)]));
}

function contentOf({ value, checked, files, options }: Field): Content {
  const chosen = files
    ? Array.from(files)
    : Array.from(options ?? []).filter((option) => option?.selected);
  return { value, checked, chosen };
}

/** Whether a field is new since then, or holds something else now. */
export function hasChanged(field: Field, then: Contents): boolean {
  const [before, now] = [then.get(field), contentOf(field)].map((content) =>
    Object.values(content ?? {}).flat(),
  );
  return before.length !== now.length || now.some((item, at) => !Object.is(item, before[at]));
}

/** Whether a field holds something else than a reset would put there. */
export function isEdited(field: Field): boolean {
  if (/^(checkbox|radio)$/.test(field.type)) return field.checked !== field.defaultChecked;
  if (field.localName !== 'select') return field.value !== (field.defaultValue ?? '');
  const options = [...(field.options ?? [])];
  const startsAtFirst = !field.multiple && !options.some((option) => option.defaultSelected);
  if (startsAtFirst) return !options[0]?.selected;
  return options.some((option) => option.selected !== option.defaultSelected);
}

/** Resets a form, while some of its fields keep what they hold, and the caret its place. */
export function resetExcept(form: HTMLFormElement, kept: Field[]): void {
  const contents = contentsOf(kept);
  const focused = kept.find((field) => field.matches(':focus'));
  const [start, end] = [focused?.selectionStart, focused?.selectionEnd];
  HTMLFormElement.prototype.reset.call(form);
  for (const [field, content] of contents) {
    if (hasChanged(field, contents)) putBack(field, content);
  }
  if (typeof start === 'number') focused?.setSelectionRange(start, end ?? start);
}

function putBack(field: Field, { value, checked, chosen }: Content): void {
  if (field.localName === 'select') {
    for (const option of field.options ?? []) option.selected = chosen.includes(option);
  } else if (field.type === 'file') {
    const transfer = new DataTransfer();
    for (const file of chosen) transfer.items.add(file as File);
    field.files = transfer.files;
  } else if (field.checked !== checked) field.checked = checked;
  else field.value = value;
}
