import { keepFromOtherLibraries } from '../../interop/forms.js';
import { listen } from '../../kernel/dom/listen.js';
import { enqueue, inFlight } from '../../kernel/queue/jobs.js';
import { missingPart } from '../../kernel/queue/report.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';
import type { ReplyError } from '../requests/replies.js';
import { announce, sendRequest } from '../requests/request.js';
import { upload } from '../requests/upload.js';
import { type Field, fieldsOf, hasChanged, isFillable, nameOf, resetExcept } from './fields.js';
import { focusFirst, showMessage, showOrPrintMessage } from './messages.js';
import { noteStandingMarks } from './outcome/marks.js';
import { type Failure, type Outcome, outcomeOf, type Success } from './outcome/outcome.js';
import { fetchNewTokens, needsNewToken, takeTokens } from './outcome/tokens.js';
import { isProgressRead, statusOf, unsent } from './status.js';
import { requestFor, type Submission, submissionOf } from './submission.js';
import { checkForm, validateAsUsed } from './validation.js';

/** The options of `at-submit`. */
export const SEND_OPTIONS = ['reset', 'json', 'nested', 'follow', 'validate'] as const;
export type SendOptions = ReadonlySet<(typeof SEND_OPTIONS)[number]>;

/** Sends a form in the background each time that it is submitted, until `owner` ends. */
export class FormSender {
  readonly #owner: Owner;
  readonly #form: HTMLFormElement;
  readonly #options: SendOptions;
  /** Owns the messages that are shown, and the marks on their fields. */
  readonly #messages: Owner;
  #pending?: { submission: Submission; request: AbortController };
  /** What a script has submitted since. */
  #next?: Submission;

  constructor(owner: Owner, form: HTMLFormElement, options: SendOptions) {
    this.#owner = owner;
    this.#form = form;
    this.#options = options;
    const messages = new Owner(owner);
    this.#messages = messages;
    const check = (within?: Element): boolean => {
      if (HAS_VALIDATION) return checkForm(form, messages, within);
      else throw missingPart('validate');
    };
    Object.assign(statusOf(form), { check, cancel: () => this.#cancel() });
    listen<SubmitEvent>(owner, form, 'submit', (event) => this.#expect(event), true);
    listen(owner, form, 'reset', (event) => event.defaultPrevented || messages.endChildren());
    noteStandingMarks(form);
    if (!options.has('validate')) return;
    if (HAS_VALIDATION) validateAsUsed(form, owner, messages);
    else throw missingPart('validate');
  }

  #expect(event: SubmitEvent): void {
    if (event.target !== this.#form) return;
    keepFromOtherLibraries(this.#form);
    // Microtasks run between two listeners only if no script is under way, as in `requestSubmit()`.
    let isPress = false;
    queueMicrotask(() => (isPress = true));
    afterOtherListeners(event, () => event.defaultPrevented || this.#submit(event, isPress));
  }

  #submit(event: SubmitEvent, isPress: boolean): void {
    const submission = submissionOf(this.#form, event.submitter ?? null);
    if (!submission) return;
    event.preventDefault();
    if (!this.#pending) this.#start(submission);
    else if (!isPress) this.#next = followUp(this.#pending.submission, submission);
  }

  #start(submission: Submission): void {
    const request = new AbortController();
    this.#pending = { submission, request };
    this.#messages.endChildren();
    const status = statusOf(this.#form);
    const isStale = needsNewToken(this.#form, status.error);
    Object.assign(status, unsent(), { pending: true });
    const outcome = this.#send(submission, request.signal, isStale).catch(asFailure);
    inFlight(outcome.then((outcome) => request.signal.aborted || this.#end(submission, outcome)));
  }

  #cancel(): void {
    if (!this.#pending) return;
    this.#pending.request.abort();
    this.#pending = this.#next = undefined;
    Object.assign(statusOf(this.#form), { pending: false, progress: 0 });
  }

  async #send(submission: Submission, signal: AbortSignal, isStale: boolean): Promise<Outcome> {
    const form = this.#form;
    if (isStale) {
      await fetchNewTokens(form, submission);
      takeTokens(form, submission);
    }
    const [url, init] = this.#requestFor(submission);
    const hasFiles = init.body instanceof FormData && [...init.body.values()].some(isChosenFile);
    // A progress bar may only now come to the page.
    if (hasFiles) await undefined;
    const watched = (url: string, init: RequestInit): Promise<Response> =>
      upload(url, init, (part) => (statusOf(form).progress = part));
    const transport = hasFiles && isProgressRead(form) ? watched : fetch;
    const reply = await sendRequest(form, url, { ...init, signal }, transport).catch((cause) => {
      const { href } = submission.url;
      throw new Error(`${href} did not answer. Check the network and the address.`, { cause });
    });
    return outcomeOf(reply, form, submission);
  }

  /** A form that cannot be encoded is the author's mistake, so that failure is reported too. */
  #requestFor(submission: Submission): [string, RequestInit] {
    const format = (['nested', 'json'] as const).find((name) => this.#options.has(name));
    try {
      return requestFor(submission, format ?? 'form');
    } catch (error) {
      this.#owner.fail(error);
      throw error;
    }
  }

  #end(submission: Submission, outcome: Outcome): void {
    const next = this.#next;
    this.#pending = this.#next = undefined;
    if ('error' in outcome) this.#fail(submission, outcome);
    else this.#succeed(submission, outcome, !next);
    // A handler may have sent the form again, with newer values still.
    if (!next || this.#pending) return;
    takeTokens(this.#form, next);
    this.#start(next);
  }

  #succeed(submission: Submission, success: Success, isLast: boolean): void {
    const form = this.#form;
    const { result, redirect, returned } = success;
    if (isLast && this.#options.has('reset') && !returned?.isFilledIn) {
      const cameBack = fieldsOf(form).filter((field) => returned?.filledIn.includes(nameOf(field)));
      resetExcept(form, [...cameBack, ...this.#editedSince(submission)]);
    }
    Object.assign(statusOf(form), { pending: false, done: true, result, progress: 1 });
    // The page's own handler comes last, so that it may go somewhere else.
    if (isLast && redirect && this.#options.has('follow')) location.assign(redirect);
    announce(form, 'attune:sent', result);
  }

  #fail(submission: Submission, failure: Failure): void {
    const { error } = failure;
    Object.assign(statusOf(this.#form), { pending: false, error, progress: 0 });
    if (!this.#owner.ended) this.#showRefusal(submission, failure);
    announce(this.#form, 'attune:failed', error);
  }

  #showRefusal(submission: Submission, { messages, isPage }: Failure): void {
    const edited = this.#editedSince(submission);
    const current = messages.filter(({ fields }) => !fields.some((one) => edited.includes(one)));
    const show = isPage ? showOrPrintMessage : showMessage;
    for (const message of current) show(this.#form, message, this.#messages);
    // A visitor who has gone on typing keeps the focus.
    if (edited.length > 0 || this.#owner.ended) return;
    const refused = current.flatMap(({ fields }) => fields);
    const focus = (): void =>
      focusFirst(fieldsOf(this.#form).filter((one) => refused.includes(one)));
    // The fields may yet be disabled, or be on a step that a handler of the failure will show.
    enqueue(() => enqueue(focus));
  }

  #editedSince({ contents }: Submission): Field[] {
    return fieldsOf(this.#form).filter((field) => isFillable(field) && hasChanged(field, contents));
  }
}

/** What to send after `pending`: the later submission, if any field has changed, come or gone. */
function followUp(pending: Submission, later: Submission): Submission | undefined {
  const fields = [...later.contents.keys()];
  const isSame =
    fields.length === pending.contents.size &&
    !fields.some((field) => hasChanged(field, pending.contents));
  if (isSame) return;
  // A page may disable fields while it waits. The server must not take them for emptied.
  for (const name of fields.filter((field) => field.matches(':disabled')).map(nameOf)) {
    if (later.data.has(name)) continue;
    for (const value of pending.data.getAll(name)) later.data.append(name, value);
  }
  return later;
}

function isChosenFile(value: FormDataEntryValue): boolean {
  return typeof value !== 'string' && value.name !== '';
}

function asFailure(error: ReplyError): Failure {
  if (!error.status) Object.assign(error, { status: 0, body: '' });
  return { error, messages: [] };
}

/** Calls back at the last place that an event reaches, after every listener that may prevent it. */
function afterOtherListeners(event: Event, callback: () => void): void {
  // It has no parent, since a handler on the way may remove the form.
  const wait = new Owner(undefined);
  const path = event.bubbles ? event.composedPath() : [event.composedPath()[0]];
  for (const target of path) {
    listen(wait, target, event.type, (seen) => {
      if (seen === event && (event.cancelBubble || target === path.at(-1))) callback();
    });
  }
  delay(0, () => wait.end(), wait);
}
