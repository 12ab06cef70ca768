// A form that is sent in the background stays on the page, where its CSRF token grows old.
import { elementsIn } from '../../../kernel/dom/nodes.js';
import type { ReplyError } from '../../requests/replies.js';
import { type Field, fieldsOf, nameOf } from '../fields.js';
import type { Submission } from '../submission.js';
import { findReturnedForm, parsePage, type ReturnedForm } from './returned-form.js';

/** Some servers take each token only once, and send the next with the form. */
export function renewTokens(live: HTMLFormElement, returned: ReturnedForm): void {
  for (const field of tokensOf(live)) {
    const token = returned.fields.find((other) => nameOf(other) === nameOf(field))?.value;
    const isCopy = (other: Field): boolean =>
      other.name === field.name && other.value === field.value;
    const hidden = elementsIn(live.getRootNode(), 'input[type=hidden]') as Field[];
    if (token) for (const copy of hidden.filter(isCopy)) copy.value = token;
  }
}

/** Whether a failure may be that of a session that has ended. The next one has another token. */
export function needsNewToken(form: HTMLFormElement, last: ReplyError | undefined): boolean {
  const hasEnded = last && (last.url || [401, 403, 419].includes(last.status));
  return Boolean(hasEnded) && tokensOf(form).length > 0;
}

/** Loads the open page again for its tokens. If that fails, the form keeps the old ones. */
export async function fetchNewTokens(form: HTMLFormElement, sent: Submission): Promise<void> {
  const html = await fetch(document.URL, { cache: 'no-store', headers: { accept: 'text/html' } })
    .then((reply) => reply.text())
    .catch(() => '');
  const page = parsePage(html);
  const returned = page && findReturnedForm(page, new URL(document.URL), form, sent);
  if (returned) renewTokens(form, returned);
}

/** Gives a submission that has had to wait the tokens that the form has now. */
export function takeTokens(form: HTMLFormElement, { data }: Submission): void {
  for (const { name, value } of tokensOf(form)) {
    if (data.getAll(name).length === 1) data.set(name, value);
  }
}

function tokensOf(form: HTMLFormElement): Field[] {
  return fieldsOf(form).filter(
    (field) => field.type === 'hidden' && /csrf|xsrf|token|nonce/i.test(nameOf(field)),
  );
}
