import { isPromise } from '../../queue/jobs.js';
import { type Origin, report } from '../../queue/report.js';
import { Block } from '../../regions/block.js';
import { isPlain } from '../../signals/copy.js';
import { delay } from '../../signals/delay.js';
import { Owner, onEnd, running } from '../../signals/owner.js';
import { react } from '../../signals/reaction.js';
import { Readable } from '../../signals/readable.js';
import { awaitFor } from '../../signals/run.js';
import { Placeholder } from '../placeholder.js';

const UNSET = /* @__PURE__ */ Symbol();

/** Owns the effects and waits that follow a hole's value. */
class Subscription extends Owner {
  /** Skips the hole, which would settle these very effects. */
  override settle(): void {
    this.parent?.parent?.settle();
  }
}

/**
 * One `${…}` of a view, or one attribute or child of `tags`. It turns a signal, a function, a
 * promise or an async iterator into the values that they give. Each kind of hole writes those.
 *
 * @example
 * new TargetHole(owner, link, 'href').set(() => `/users/${id.value}`);
 */
export abstract class Hole extends Owner {
  #given: unknown = UNSET;
  #subscription?: Subscription;
  /** The innermost effect that writes the hole. It runs before any effect in what the hole shows. */
  #effect?: Owner;
  /** Owns what follows the last value of a promise or an iterator. */
  #delivered?: Owner;

  /** Where the hole is, for reports. */
  protected abstract origin(): Origin;

  protected abstract write(value: unknown): void;

  /** Takes the value of a render. */
  set(value: unknown): void {
    const isSame = value === this.#given;
    if (isSame && (typeof value !== 'object' || !this.needsRewrite(value))) return;
    this.#given = value;
    this.#start();
  }

  /** Lets go of all that the hole follows, and keeps what it shows. */
  pause(): void {
    this.#subscription?.end();
  }

  resume(): void {
    if (!this.ended && this.#subscription?.ended) this.#start();
  }

  override settle(): void {
    (this.#effect ?? this.parent)?.settle();
  }

  override fail(error: unknown): void {
    report(error, this.origin());
  }

  /** Whether to write an object although the hole has it already. Plain data may change in place. */
  protected needsRewrite(value: unknown): boolean {
    return isPlain(value);
  }

  /** Whether a value needs `follow`. The fields of an object may be reactive, or be signals. */
  protected isLive(value: unknown): boolean {
    return typeof value === 'function' || (typeof value === 'object' && value !== null);
  }

  /** Writes what a value stands for, now and whenever that changes, until `owner` ends. */
  protected follow(value: unknown, owner: Owner): void {
    if (!this.isLive(value)) this.write(value);
    else if (value instanceof Placeholder) this.#awaitWithPlaceholder(value, owner);
    else if (isPromise(value)) this.#await(value, owner);
    else if (isAsyncIterable(value)) this.#iterate(value, owner).catch((error) => this.fail(error));
    else this.#followInEffect(value, owner);
  }

  #start(): void {
    const value = this.#given;
    this.#subscription?.end();
    this.#effect = undefined;
    this.#subscription = this.isLive(value) ? new Subscription(this) : undefined;
    try {
      if (this.#subscription) this.follow(value, this.#subscription);
      else this.write(value);
    } catch (error) {
      this.fail(error);
    }
  }

  #followInEffect(value: unknown, owner: Owner): void {
    react(() => {
      const effect = running.owner ?? owner;
      this.#effect = effect;
      if (value instanceof Readable) this.follow(value.value, effect);
      else if (typeof value === 'function') this.follow(value(), effect);
      else this.write(value);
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

/**
 * Has the observer look into the blocks around an owner, which now hold more than their templates.
 *
 * @example
 * noteForeignNodesAround(slot);
 */
export function noteForeignNodesAround({ parent }: Owner): void {
  for (let owner = parent; owner; owner = owner.parent) {
    if (owner instanceof Block) owner.noteForeignNodes();
  }
}
