import { mediaType } from '../../requests/encodings.js';
import { errorFor, type ReplyError, readBody, replyError } from '../../requests/replies.js';
import { fieldsOf } from '../fields.js';
import type { Message } from '../messages.js';
import type { Submission } from '../submission.js';
import { download, isAttachment } from './download.js';
import { messagesInJSON } from './json-errors.js';
import { asksToLogIn } from './login.js';
import { textOf } from './marks.js';
import { messagesInPage } from './page-errors.js';
import { findReturnedForm, parsePage, type ReturnedForm } from './returned-form.js';
import { renewTokens } from './tokens.js';

export interface Success {
  result: unknown;
  /** Where a redirect led. */
  redirect?: string;
  /** The form, if the reply holds it. */
  returned?: ReturnedForm;
}

export interface Failure {
  error: ReplyError;
  messages: Message[];
  /** Whether they come from a page, which the visitor would have seen without Attune. */
  isPage?: boolean;
}

export type Outcome = Success | Failure;

/** What a server's reply means for the form that was sent. Its status alone does not tell. */
export async function outcomeOf(
  reply: Response,
  form: HTMLFormElement,
  sent: Submission,
): Promise<Outcome> {
  if (reply.ok && isAttachment(reply)) return { result: await download(reply) };
  const { href } = sent.url;
  const badStatus = reply.ok ? undefined : await replyError(reply, href);
  const body = badStatus ? badStatus.body : await readBody(reply, href);
  const refusal = (): ReplyError => badStatus ?? errorFor(reply, `${href} refused the form.`, body);

  const isHTML = mediaType(reply.headers.get('content-type') ?? '').includes('html');
  const page = parsePage(isHTML ? String(body) : '');
  const url = new URL(reply.url || href);
  const returned = page && findReturnedForm(page, url, form, sent);
  if (returned && url.origin === location.origin) renewTokens(form, returned);

  const messages = page && (returned ? messagesInPage(returned, form) : wordPressError(page));
  // The login form's own refusal is one like any other.
  const isRefused = messages && !returned?.isElsewhere;
  if (
    !isRefused &&
    asksToLogIn({ page, url, redirected: reply.redirected, returned }, form, sent)
  ) {
    const error = errorFor(reply, `${href} asks the visitor to log in at ${url}.`, body);
    return { error: Object.assign(error, { url: url.href }), messages: [] };
  }
  if (messages) return { error: refusal(), messages, isPage: true };
  if (badStatus || Object(body).code === 'wp_die') {
    return { error: refusal(), messages: messagesInJSON(body, reply.status, fieldsOf(form)) };
  }
  return { result: body, redirect: reply.redirected ? url.href : undefined, returned };
}

/** WordPress refuses a comment with status 200, on a page of its own or as JSON with a code. */
function wordPressError(page: Document): Message[] | undefined {
  const message = page.querySelector('#error-page .wp-die-message');
  return message ? [{ text: textOf(message), fields: [] }] : undefined;
}
