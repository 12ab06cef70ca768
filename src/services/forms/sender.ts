import { listen } from '../../kernel/dom/listen.js';
import { fire } from '../../kernel/queue/fire.js';
import { inFlight } from '../../kernel/queue/jobs.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner } from '../../kernel/signals/owner.js';
import { type ReplyError, readReply } from '../requests/replies.js';
import { showErrors } from './errors.js';
import { statusOf, unsent } from './status.js';
import { requestFor, type Submission, submissionOf } from './submission.js';

/** The options of `at-submit`. */
export interface SendOptions {
  json?: boolean;
  reset?: boolean;
}

/** Sends a form with `fetch` each time that it is submitted, until `owner` ends. */
export class FormSender {
  readonly #owner: Owner;
  readonly #form: HTMLFormElement;
  readonly #options: SendOptions;
  /** Owns the marks on the fields that the server has refused. */
  readonly #marks: Owner;

  constructor(owner: Owner, form: HTMLFormElement, options: SendOptions) {
    this.#owner = owner;
    this.#form = form;
    this.#options = options;
    this.#marks = new Owner(owner);
    listen<SubmitEvent>(owner, form, 'submit', (event) => this.#expect(event), true);
    listen(owner, form, 'reset', (event) => event.defaultPrevented || this.#marks.endChildren());
  }

  #expect(event: SubmitEvent): void {
    if (event.target !== this.#form) return;
    // Turbo takes every form that does not opt out.
    if ('Turbo' in window) this.#form.setAttribute('data-turbo', 'false');
    afterOtherListeners(event, () => event.defaultPrevented || this.#submit(event));
  }

  #submit(event: SubmitEvent): void {
    const submission = submissionOf(this.#form, event.submitter ?? null);
    if (!submission) return;
    event.preventDefault();
    const status = statusOf(this.#form);
    if (status.pending) return;
    this.#marks.endChildren();
    Object.assign(status, unsent(), { pending: true });
    inFlight(
      this.#send(submission).then(
        (result) => this.#succeed(result),
        (error) => this.#fail(error),
      ),
    );
  }

  async #send(submission: Submission): Promise<unknown> {
    const { href } = submission.url;
    const reply = await fetch(...this.#requestFor(submission)).catch((cause) => {
      throw new Error(`${href} did not answer. Check the network and the address.`, { cause });
    });
    return readReply(reply, href);
  }

  /** A form that cannot be encoded is the author's mistake, so that failure is reported too. */
  #requestFor(submission: Submission): [URL, RequestInit] {
    try {
      return requestFor(submission, this.#options.json === true);
    } catch (error) {
      this.#owner.fail(error);
      throw error;
    }
  }

  #succeed(result: unknown): void {
    if (this.#options.reset) HTMLFormElement.prototype.reset.call(this.#form);
    Object.assign(statusOf(this.#form), { pending: false, done: true, result });
    this.#announce('attune:sent', result);
  }

  #fail(error: ReplyError): void {
    if (!error.status) Object.assign(error, { status: 0, body: '' });
    Object.assign(statusOf(this.#form), { pending: false, error });
    if (!this.#owner.ended) showErrors(this.#form, error.body, this.#marks);
    this.#announce('attune:failed', error);
  }

  /** The page still hears of a form that has been removed in the meantime. */
  #announce(type: string, detail: unknown): void {
    fire(this.#form.isConnected ? this.#form : document, type, detail);
  }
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
