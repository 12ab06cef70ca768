import { type Origin, report } from '../../kernel/queue/report.js';
import { isPlain } from '../../kernel/signals/copy.js';
import { Owner } from '../../kernel/signals/owner.js';
import { Block } from '../../page/regions/block.js';
import { Subscription } from './subscription.js';

const UNSET = /* @__PURE__ */ Symbol();

/**
 * One `${…}` of a view, or one attribute or child of `tags`. It follows what it is given, and
 * each kind of hole writes the values in its own way.
 */
export abstract class Hole extends Owner {
  private given: unknown = UNSET;
  private subscription: Subscription | undefined = undefined;

  /** Where the hole is, for reports. */
  protected abstract origin(): Origin;

  abstract write(value: unknown): void;

  /** Takes the value of a render. */
  set(value: unknown): void {
    const isSame = value === this.given;
    if (isSame && (typeof value !== 'object' || !this.needsRewrite(value))) return;
    this.given = value;
    this.start();
  }

  /** Lets go of all that the hole follows, and keeps what it shows. */
  pause(): void {
    this.subscription?.end();
  }

  resume(): void {
    if (!this.ended && this.subscription?.ended) this.start();
  }

  override settle(): void {
    (this.subscription?.effect ?? this.parent)?.settle();
  }

  override fail(error: unknown): void {
    report(error, this.origin());
  }

  /** Whether to write an object although the hole has it already. Plain data may change in place. */
  protected needsRewrite(value: unknown): boolean {
    return isPlain(value);
  }

  /** Whether a value needs `follow`. The fields of an object may be reactive, or be signals. */
  isLive(value: unknown): boolean {
    return typeof value === 'function' || (typeof value === 'object' && value !== null);
  }

  protected follow(value: unknown, subscription: Subscription): void {
    subscription.follow(value);
  }

  private start(): void {
    const value = this.given;
    this.subscription?.end();
    this.subscription = this.isLive(value) ? new Subscription(this) : undefined;
    try {
      if (this.subscription) this.follow(value, this.subscription);
      else this.write(value);
    } catch (error) {
      this.fail(error);
    }
  }
}

/**
 * Has the observer look into the blocks around an owner, which now hold more than their templates.
 */
export function noteForeignNodesAround({ parent }: Owner): void {
  for (let owner = parent; owner; owner = owner.parent) {
    if (owner instanceof Block) owner.noteForeignNodes();
  }
}

/** A hole in a tag. */
export abstract class ElementHole extends Hole {
  readonly element: Element;
  /** As the author wrote it, with its `.`, `?` or `@`. */
  readonly name: string;

  constructor(parent: Owner, element: Element, name: string) {
    super(parent);
    this.element = element;
    this.name = name;
  }

  protected origin(): Origin {
    return { element: this.element, attribute: this.name, source: '${…}' };
  }
}

/** A kind of hole that a tag can have. */
export type ElementHoleClass = new (parent: Owner, element: Element, name: string) => ElementHole;
