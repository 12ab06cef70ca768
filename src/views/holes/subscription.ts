import { isPromise } from '../../kernel/queue/jobs.js';
import { delay } from '../../kernel/signals/delay.js';
import { Owner, onEnd, running } from '../../kernel/signals/owner.js';
import { react } from '../../kernel/signals/reaction.js';
import { Readable } from '../../kernel/signals/readable.js';
import { awaitFor } from '../../kernel/signals/run.js';
import { Placeholder } from '../placeholder.js';

/** A hole, as its subscription sees it. */
interface Subscriber extends Owner {
  isLive(value: unknown): boolean;
  write(value: unknown): void;
}

/**
 * Turns a signal, a function, a promise or an async iterator into the values that they give, and
 * has a hole write those. A hole that is given a plain value needs none.
 */
export class Subscription extends Owner {
  declare readonly parent: Subscriber;
  /** The innermost effect that writes the hole. It runs before any effect in what the hole shows. */
  effect: Owner | undefined = undefined;
  /** Owns what follows the last value of a promise or an iterator. */
  #delivered?: Owner;

  /** Writes what a value stands for, now and whenever that changes, until `owner` ends. */
  follow(value: unknown, owner: Owner = this): void {
    if (!this.parent.isLive(value)) this.parent.write(value);
    else if (value instanceof Placeholder) this.#awaitWithPlaceholder(value, owner);
    else if (isPromise(value)) this.#await(value, owner);
    else if (isAsyncIterable(value)) this.#iterate(value, owner).catch((error) => this.fail(error));
    else this.#followInEffect(value, owner);
  }

  /** Skips the hole, which would settle these very effects. */
  override settle(): void {
    this.parent.parent?.settle();
  }

  #followInEffect(value: unknown, owner: Owner): void {
    react(() => {
      const effect = running.owner ?? owner;
      this.effect = effect;
      if (value instanceof Readable) this.follow(value.value, effect);
      else if (typeof value === 'function') this.follow(value(), effect);
      else this.parent.write(value);
    }, owner);
  }

  /** Follows a value that came late, in place of the one that came before it. */
  #deliver(value: unknown, owner: Owner): void {
    if (owner.ended) return;
    this.#delivered?.end();
    this.#delivered = new Owner(owner);
    this.follow(value, this.#delivered);
  }

  #awaitWithPlaceholder({ promise, content, ms }: Placeholder, owner: Owner): void {
    const timer = delay(ms, () => this.#deliver(content, owner), owner);
    this.#await(promise, owner, timer);
  }

  #await(promise: PromiseLike<unknown>, owner: Owner, timer?: Owner): void {
    const wait = new Owner(owner);
    const finish = (value: unknown): void => {
      timer?.end();
      this.#deliver(value, wait);
    };
    awaitFor(wait, promise, finish, (error) => {
      if (wait.ended) return;
      finish(undefined);
      this.fail(error);
    });
  }

  /** An iterator may never finish, so `Q.idle()` does not wait for it. */
  async #iterate(values: AsyncIterable<unknown>, owner: Owner): Promise<void> {
    const iterator = values[Symbol.asyncIterator]();
    const loop = onEnd(() => iterator.return?.(), owner);
    while (!loop.ended) {
      const { done, value } = await iterator.next();
      if (done) return;
      this.#deliver(value, loop);
    }
  }
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in Object(value);
}
