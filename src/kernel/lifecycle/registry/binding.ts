import type { Scope } from '../../expression/scope.js';
import type { Origin } from '../../queue/report.js';
import { awaitedBy } from '../../signals/not-yet.js';
import { type Owner, running } from '../../signals/owner.js';
import { react } from '../../signals/reaction.js';
import { keepCleanup } from '../../signals/run.js';
import { awaitName, UnknownName } from '../names/names.js';
import { reportOnce } from './failure.js';
import { NodeOwner } from './node-owners.js';

/**
 * The order in which the behaviours of one element apply, whatever their order in the tag.
 * `setup` is early enough to provide the variables that content and outputs use. `input` comes
 * after a field's `value` or `max` is bound, and before handlers, which must find the state written.
 */
export const STAGES = [
  'presence',
  'state',
  'stored',
  'url',
  'derived',
  'refs',
  'setup',
  'content',
  'output',
  'input',
  'events',
  'after-children',
] as const;

/**
 * When a behaviour applies, among those of its element.
 *
 * @example
 * const order: Stage = 'after-children';
 */
export type Stage = (typeof STAGES)[number];

/** What happens to each element that has an attribute. Lifecycles and directives are both this. */
export interface Behaviour {
  attr: string;
  readonly order: Stage;
  /** It may be async, and may return a cleanup. */
  connect(binding: Binding): unknown;
  /** Reads a value. It needs no page, so that files can be checked too. */
  parse?(value: string): unknown;
  /** What it takes as a pattern, which nothing else may connect to. */
  readonly claims?: 'element' | 'children';
  /** Readies an element of a pattern, once, so that each copy has less to do. */
  prepare?(element: Element): void;
  /** Where it applies, if not everywhere. */
  readonly documentScope?: ParentNode;
  /** Whether it stays connected when the attribute's value changes. */
  readonly ignoresValue?: boolean;
  /** Its bindings, kept only by a behaviour that can be unregistered. */
  readonly live?: Set<Binding>;
}

/** A behaviour with the attribute value that it found. All rows of a list share one. */
export interface Match {
  readonly behaviour: Behaviour;
  readonly value: string;
}

/** What fails while `attune build` draws, with the errors that a report would leave out. */
export const failures: Set<[Binding, unknown]> = /* @__PURE__ */ new Set();

/** The binding that is connecting to an element below which nothing is bound yet. */
let fresh: Binding | undefined;

/** One behaviour on one element. It owns all that the behaviour makes there. */
export class Binding<Parsed = unknown> extends NodeOwner {
  readonly element: Element;
  readonly match: Match;

  constructor(parent: Owner | undefined, scope: Scope, element: Element, match: Match) {
    super(parent, scope);
    this.element = element;
    this.match = match;
    this.attachTo(element);
    match.behaviour.live?.add(this);
  }

  /** The attribute's value. */
  get value(): string {
    const { behaviour, value } = this.match;
    return behaviour.ignoresValue ? (this.element.getAttribute(behaviour.attr) ?? value) : value;
  }

  /** What the behaviour's `parse` makes of the value. A mistake in the value is thrown here. */
  get parsed(): Parsed {
    return this.match.behaviour.parse?.(this.value) as Parsed;
  }

  /** Whether this is connecting right now, with nothing else bound at or below its element. */
  get isFresh(): boolean {
    return fresh === this && !(this.previousOnNode instanceof Binding);
  }

  /**
   * Whether its element is gone for good: it is part of a block that holds no foreign elements, and
   * that a list or a branch has dropped.
   */
  get isDiscarded(): boolean {
    const block = this.parent;
    return (
      block instanceof NodeOwner &&
      block.ended &&
      block.ignoresOwnMutations() &&
      block.parent?.ended === false
    );
  }

  get origin(): Origin {
    return { element: this.element, attribute: this.match.behaviour.attr, source: this.value };
  }

  /** Connects the behaviour. If it fails for want of something, it starts over when that comes. */
  start(isFresh: boolean): void {
    if (this.ended) return;
    const { owner, reader } = running;
    const outer = fresh;
    running.owner = this;
    running.reader = undefined;
    fresh = isFresh ? this : undefined;
    try {
      keepCleanup(this.match.behaviour.connect(this), this);
    } catch (error) {
      this.failOrWait(error);
    }
    running.owner = owner;
    running.reader = reader;
    fresh = outer;
    if (this.ended) this.endChildren();
  }

  override fail(error: unknown): void {
    if (IS_DRAWING) failures.add([this, error]);
    else reportOnce(this, error, this.origin);
  }

  override documentScope(): ParentNode | undefined {
    return this.match.behaviour.documentScope ?? super.documentScope();
  }

  protected override release(): void {
    this.match.behaviour.live?.delete(this);
  }

  private failOrWait(error: unknown): void {
    if (error instanceof UnknownName) {
      this.fail(error);
      this.restartOn(() => awaitName(error.missing));
    } else if (awaitedBy(this)) {
      this.restartOn(() => awaitedBy(this));
    } else {
      this.fail(error);
    }
  }

  /** Starts over as soon as what `read` reads has changed. */
  private restartOn(read: () => unknown): void {
    let runs = 0;
    react(() => {
      if (runs++ === 0) return read();
      this.endChildren();
      this.start(false);
    }, this);
  }
}
