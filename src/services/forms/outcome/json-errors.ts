import { type Field, nameOf, namesOf } from '../fields.js';
import type { Message } from '../messages.js';

type Pair = [key: string, text: string];

/** Members that describe a failure as a whole. A form may well have a field of such a name. */
const ABOUT_FAILURE = /^(message|error|detail|title|type|status|code|instance|name|path|file|url)$/;

/** The first message for each field in a refusal's JSON, and those for no field. */
export function messagesInJSON(body: unknown, status: number, fields: Field[]): Message[] {
  const names = namesOf(fields);
  const messages = new Map<string, Message>();
  for (const [key, text] of pairsIn(parsed(body), status, names)) {
    const name = nameFor(key, names);
    const named = fields.filter((field) => nameOf(field) === name);
    if (!messages.has(name ?? key)) messages.set(name ?? key, { key, text, fields: named });
  }
  return [...messages.values()];
}

/** Django's `as_json()` gives text, which views send as it is or put into other JSON. */
function parsed(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return undefined;
  }
}

function pairsIn(body: unknown, status: number, names: string[]): Pair[] {
  if (!isObject(body)) return [];
  const errors = parsed(body.errors);
  const list = [errors, body.detail, body['invalid-params']].find(
    (list) => Array.isArray(list) && list.some(isObject),
  ) as unknown[] | undefined;
  const listed = list?.filter(isObject).flatMap(pairOfItem) ?? [];
  if (listed.length > 0) return listed;
  // Laravel and ASP.NET.
  if (isObject(errors) && !Array.isArray(errors)) return pairsBelow(errors, '', () => true);
  // Django, Django REST framework and Rails have lists at the top, where other things stand too.
  if (status < 400 || status >= 500) return [];
  const isInvalid = status === 400 || status === 422;
  const isAboutField = (key: string): boolean =>
    isInvalid && !ABOUT_FAILURE.test(key) && nameFor(key, names) !== undefined;
  return pairsBelow({ ...body, errors: undefined }, '', isAboutField);
}

/** Formspree has `field`, RFC 9457 `pointer`, and FastAPI `loc`, which starts with "body". */
function pairOfItem(item: Record<string, unknown>): Pair[] {
  const { field, loc, name, source } = item;
  const pointer = item.pointer ?? Object(source).pointer;
  const key = field ?? keyOfPointer(pointer) ?? (Array.isArray(loc) ? keyOfLoc(loc) : name);
  const text = item.message ?? item.detail ?? item.msg ?? item.reason;
  return typeof key === 'string' && typeof text === 'string' ? [[key, text]] : [];
}

function keyOfLoc(loc: unknown[]): string {
  return (loc.length > 1 ? loc.slice(1) : loc).join('.');
}

function keyOfPointer(pointer: unknown): string | undefined {
  if (typeof pointer !== 'string') return undefined;
  // Unlike `decodeURIComponent`, this does not throw for a lone percent sign.
  const path =
    new URLSearchParams(`=${pointer.replace(/[+&]/g, encodeURIComponent)}`).get('') ?? '';
  const key = path.replace(/^#?\/(data\/attributes\/)?/, '').replaceAll('/', '.');
  return key.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** Walks nested errors. A text in a list is a message, and one that stands alone may be. */
function pairsBelow(node: unknown, key: string, isMessage: (key: string) => boolean): Pair[] {
  if (typeof node === 'string') return isMessage(key) ? [[key, node]] : [];
  if (!isObject(node)) return [];
  const first = Array.isArray(node) ? (node[0]?.message ?? node[0]) : undefined;
  if (key && typeof first === 'string') return [[key, first]];
  if (key && typeof node.message === 'string' && isMessage(key)) return [[key, node.message]];
  return Object.entries(node).flatMap(([step, child]) =>
    pairsBelow(child, key ? `${key}.${step}` : step, isMessage),
  );
}

/**
 * Servers respell names: `Email` for `email`, `items.0.id` for `items[0][id]`, `tags.1` for
 * `tags[]`. Rails leaves out the model, `_attributes` and `_id`: `author` for `post[author_id]`.
 */
function nameFor(key: string, names: string[]): string | undefined {
  if (names.includes(key)) return key;
  const paths = [pathOf(key), pathOf(key).replace(/\.\d+$/, '')];
  for (const path of paths) {
    const name = names.find((name) => pathOf(name) === path);
    if (name) return name;
  }
  const inModel = names.filter((name) => {
    const path = pathOf(name).replace(/^[^.]+\.|_attributes/g, '');
    return [path, path.replace(/_ids?$/, '')].some((path) => paths.includes(path));
  });
  return inModel.length === 1 ? inModel[0] : undefined;
}

function pathOf(name: string): string {
  const steps = name.toLowerCase().split(/[.[\]]/);
  return steps.filter((step) => step !== '' && step !== '$').join('.');
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
