import { isPromise } from '../queue/jobs.js';
import { type Origin, report } from '../queue/report.js';
import { Block } from '../regions/block.js';
import { delay } from '../signals/delay.js';
import { Owner, onEnd, running } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import { awaitFor } from '../signals/run.js';
import { Signal } from '../signals/signal.js';
import { Placeholder } from './placeholder.js';
import { isPlain } from './plain.js';

const UNSET = /* @__PURE__ */ Symbol();

/** Owns what follows a hole's value. It skips its hole when settling, since the hole waits for it. */
class Following extends Owner {
  override settle(): void {
    this.parent!.parent?.settle();
  }
}

/**
 * One `${…}` of a view, or one entry of `tags`. A plain value is written at once and costs no
 * effect. A signal, a function, a promise or an async iterator is followed.
 */
export abstract class Hole extends Owner {
  #given: unknown = UNSET;
  #following?: Owner;
  /** The innermost effect that writes the hole. It goes before any effect in what the hole shows. */
  #driver?: Owner;
  /** Owns the last value of a promise or an iterator. */
  #delivered?: Owner;

  /** Where the hole is, for reports. */
  protected abstract origin(): Origin;

  protected abstract write(value: unknown): void;

  /** Takes the value of a render. Plain data may have changed in place, so it is never the same. */
  set(value: unknown): void {
    if (value === this.#given && !isPlain(value)) return;
    this.#given = value;
    this.#take(value);
  }

  /** Lets go of all that the hole follows, and keeps what it shows. */
  pause(): void {
    this.#following?.end();
  }

  resume(): void {
    if (!this.ended && this.#following?.ended) this.#take(this.#given);
  }

  override settle(): void {
    (this.#driver ?? this.parent)?.settle();
  }

  override fail(error: unknown): void {
    report(error, this.origin());
  }

  /** Whether a value needs `follow`. The fields of an object may be reactive, or be signals. */
  protected isLive(value: unknown): boolean {
    return typeof value === 'function' || (typeof value === 'object' && !!value);
  }

  /** Writes what a value stands for, now and whenever that changes, until `owner` ends. */
  protected follow(value: unknown, owner: Owner): void {
    if (!this.isLive(value)) this.write(value);
    else if (value instanceof Placeholder) {
      const wait = delay(value.ms, () => this.#deliver(value.content, owner), owner);
      this.#await(value.promise, owner, wait);
    } else if (isPromise(value)) this.#await(value, owner);
    else if (Symbol.asyncIterator in (value as object)) {
      this.#iterate(value as AsyncIterable<unknown>, owner).catch((error) => this.fail(error));
    } else {
      react(() => {
        const run = (this.#driver = running.owner!);
        if (value instanceof Signal) this.follow(value.value, run);
        else if (typeof value === 'function') this.follow(value(), run);
        else this.write(value);
      }, owner);
    }
  }

  /** Has the observer look into the blocks around the hole, which now hold more than was planned. */
  protected distrustBlocks(): void {
    for (let owner = this.parent; owner; owner = owner.parent) {
      if (owner instanceof Block) owner.noteForeignNodes();
    }
  }

  #take(value: unknown): void {
    this.#following?.end();
    this.#following = this.#driver = undefined;
    try {
      if (this.isLive(value)) this.follow(value, (this.#following = new Following(this)));
      else this.write(value);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Follows a value that came late, in place of the one that came before it. */
  #deliver(value: unknown, owner: Owner): void {
    if (owner.ended) return;
    this.#delivered?.end();
    this.follow(value, (this.#delivered = new Owner(owner)));
  }

  #await(promise: PromiseLike<unknown>, owner: Owner, wait?: Owner): void {
    const life = new Owner(owner);
    const finish = (value: unknown): void => {
      wait?.end();
      this.#deliver(value, life);
    };
    awaitFor(life, promise, finish, (error) => {
      if (life.ended) return;
      finish(undefined);
      this.fail(error);
    });
  }

  /** An iterator may never finish, so `Q.idle()` does not wait for it. */
  async #iterate(values: AsyncIterable<unknown>, owner: Owner): Promise<void> {
    const iterator = values[Symbol.asyncIterator]();
    const life = onEnd(() => iterator.return?.(), owner);
    while (!life.ended) {
      const { done, value } = await iterator.next();
      if (done) return;
      this.#deliver(value, life);
    }
  }
}
