import { trusted } from '../../../kernel/dom/markup.js';
import { type Field, fieldsOf, isFillable, namesOf } from '../fields.js';
import type { Submission } from '../submission.js';

/** The form that was sent, as it stands in the page that the server answered with. */
export interface ReturnedForm {
  form: HTMLFormElement;
  fields: Field[];
  /** The names of the fields that the visitor had filled in, and that came back so. */
  filledIn: string[];
  /** Whether that holds for all of them, but for passwords and files, which no server sends back. */
  isFilledIn: boolean;
  /** Whether the page is neither the one that is open nor the one that the form was sent to. */
  isElsewhere: boolean;
}

/** Nothing in it loads or runs. Styles and handlers are renamed, as a strict policy would report them. */
export function parsePage(html: string): Document | undefined {
  if (!/<(form|body)\b/i.test(html)) return undefined;
  const plain = html
    .replace(/<(\/?)style\b/gi, '<$1noframes')
    .replace(/<[a-z][^<>]*/gi, (tag) => tag.replace(/\s(?=(style|on\w+)\s*=)/gi, ' data-'));
  return new DOMParser().parseFromString(trusted().createHTML(plain), 'text/html');
}

export function findReturnedForm(
  page: Document,
  url: URL,
  live: HTMLFormElement,
  sent: Submission,
): ReturnedForm | undefined {
  const forms = [...page.querySelectorAll('form')];
  const scores = forms.map((form) => likeness(form, url, live, sent));
  const best = Math.max(0, ...scores);
  if (best === 0) return undefined;
  const form = forms[scores.indexOf(best)];
  const fields = fieldsOf(form);
  const data = new FormData(form);
  const secret = namesOf(
    [...sent.contents.keys()].filter(({ type }) => /password|file/.test(type)),
  );
  const expected = sent.filledIn.filter((name) => !secret.includes(name));
  const filledIn = expected.filter((name) => valuesOf(data, name) === valuesOf(sent.data, name));
  const isFilledIn = filledIn.length > 0 && filledIn.length === expected.length;
  const isElsewhere = ![location, sent.url].some((place) => isSamePath(place, url));
  return { form, fields, filledIn, isFilledIn, isElsewhere };
}

/** Servers add a closing slash, or leave out `index.php`. */
export function isSamePath(one: { pathname: string }, other: { pathname: string }): boolean {
  const trim = (path: string): string => path.replace(/\/(index\.\w+)?$/, '');
  return trim(one.pathname) === trim(other.pathname);
}

/** It is 0 for another form. Among the like forms of a list, the values tell which was sent. */
function likeness(
  form: HTMLFormElement,
  url: URL,
  live: HTMLFormElement,
  sent: Submission,
): number {
  const [names, liveNames] = [form, live].map((one) => namesOf(fieldsOf(one).filter(isFillable)));
  const shared = names.filter((name) => liveNames.includes(name)).length;
  const hasSameNames = shared === names.length && shared === liveNames.length;
  const hasLikeNames = shared > 0 && shared >= Math.min(names.length, liveNames.length) / 2;
  const action = form.getAttribute('action') ?? '';
  const hasSameAction = URL.canParse(action, url) && isSamePath(new URL(action, url), sent.url);
  const id = live.getAttribute('id');
  const hasSameId = Boolean(id) && form.getAttribute('id') === id;
  const isNamed = hasSameId || hasSameAction;
  const isSame = hasSameNames ? isNamed || (shared > 0 && !action) : hasLikeNames && isNamed;
  if (!isSame) return 0;
  const data = new FormData(form);
  const keys = [...new Set(data.keys())];
  const equal = keys.filter((key) => valuesOf(data, key) === valuesOf(sent.data, key));
  return 1 + 4 * +hasSameId + 2 * +hasSameAction + +hasSameNames + equal.length / (keys.length + 1);
}

/** Servers tidy what they send back. */
function valuesOf(data: FormData, name: string): string {
  return data.getAll(name).join().replace(/\s/g, '').toLowerCase();
}
