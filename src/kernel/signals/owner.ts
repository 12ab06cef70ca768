import { report } from '../queue/report.js';

/** What the running code belongs to, and who subscribes to what it reads. */
export const running: { owner?: Owner; reader?: object } = { owner: undefined, reader: undefined };

/**
 * A node of the owner tree. Whatever is made while an owner runs becomes its child, and ends with
 * it. Children form a linked list, so that one leaves in constant time. The kinds that rows have by
 * the thousand use `private` for methods and for what few of them need, since a `#name` costs every
 * instance a field. So do classes with many subclasses, where a `#name` is slow to add and to read.
 */
export class Owner {
  readonly parent: Owner | undefined;
  newestChild: Owner | undefined = undefined;
  olderSibling: Owner | undefined;
  newerSibling: Owner | undefined = undefined;

  constructor(parent: Owner | undefined) {
    this.parent = parent;
    this.olderSibling = parent?.newestChild;
    if (this.olderSibling) this.olderSibling.newerSibling = this;
    if (parent) parent.newestChild = this;
  }

  /** An ended owner is linked only to itself, which saves a field on each of a row's many. */
  get ended(): boolean {
    return this.newerSibling === this;
  }

  /** Ends the children, newest first, and then this owner. */
  end(): void {
    if (this.ended) return;
    const { parent, olderSibling, newerSibling } = this;
    if (olderSibling) olderSibling.newerSibling = newerSibling;
    if (newerSibling) newerSibling.olderSibling = olderSibling;
    else if (parent) parent.newestChild = olderSibling;
    this.olderSibling = undefined;
    this.newerSibling = this;
    this.endChildren();
    this.release();
  }

  endChildren(): void {
    while (this.newestChild) this.newestChild.end();
  }

  /** This owner and all below it, oldest first. */
  withDescendants(found: Owner[] = []): Owner[] {
    found.push(this);
    let child = this.newestChild;
    while (child?.olderSibling) child = child.olderSibling;
    for (; child; child = child.newerSibling) child.withDescendants(found);
    return found;
  }

  /** Reports an error. It travels up to the first owner that knows an element to name. */
  fail(error: unknown): void {
    if (this.parent) this.parent.fail(error);
    else report(error);
  }

  /** Runs the waiting effects from the root down to here, since any of them may end this owner. */
  settle(): void {
    this.parent?.settle();
  }

  /** The part of the page in which Lifecycles and named signals made here apply by default. */
  documentScope(): ParentNode | undefined {
    return this.parent?.documentScope();
  }

  /** Writes again what this owner put on the page, after other code has rewritten it. */
  repair(): void {}

  /** Takes back what this owner put on the page, when its element stays but its attribute goes. */
  revert(): void {}

  /** Frees what this owner holds. */
  protected release(): void {}
}

class Cleanup extends Owner {
  readonly #callback: () => unknown;

  constructor(parent: Owner | undefined, callback: () => unknown) {
    super(parent);
    this.#callback = callback;
  }

  protected override release(): void {
    runGuarded(this, this.#callback);
  }
}

/** Calls `callback` once: when `owner` ends or runs again, or when the result is ended by hand. */
export function onEnd(callback: () => unknown, owner: Owner | undefined = running.owner): Owner {
  const cleanup = new Cleanup(owner, callback);
  if (owner?.ended) cleanup.end();
  return cleanup;
}

/** An `AbortSignal` that fires when `owner` ends or runs again. */
export function abortSignal(owner: Owner): AbortSignal {
  const controller = new AbortController();
  onEnd(() => controller.abort(), owner);
  return controller.signal;
}

/** Runs `work` so that `owner` owns what it makes, and nothing subscribes to what it reads. */
export function runIn<T>(owner: Owner | undefined, work: () => T): T {
  const { owner: outerOwner, reader } = running;
  running.owner = owner;
  running.reader = undefined;
  try {
    return work();
  } finally {
    running.owner = outerOwner;
    running.reader = reader;
    // The work may have ended its own owner, and then have made more.
    if (owner?.ended) owner.endChildren();
  }
}

/** Runs `work` apart from whatever is running, and reports what it throws as `owner`'s error. */
export function runGuarded(owner: Owner, work: () => unknown): void {
  try {
    runIn(undefined, work);
  } catch (error) {
    owner.fail(error);
  }
}

/**
 * Reads signals without subscribing to them.
 *
 * @example
 * new Effect(() => console.log(page.value, untrack(() => visits.value)));
 */
export function untrack<T>(read: () => T): T {
  return runIn(running.owner, read);
}
