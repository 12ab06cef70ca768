import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { Owner, running } from './owner.js';

// The flags of alien-signals. Its own are a const enum, which a bundler cannot inline.
/** The node has a value that others may depend on. */
export const MUTABLE = 1;
/** The node wants `wake()` to be called when something upstream changes. */
export const WATCHING = 2;
/** The node is running. */
export const RUNNING = 4;
/** Something that the node read has changed. */
export const DIRTY = 16;
/** Something further upstream has changed, which may or may not reach the node. */
export const PENDING = 32;

/** Something to subscribe to. On its own it has no value: `trigger` says that it changed. */
export class Source implements ReactiveNode {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  flags = MUTABLE;
}

/** The methods by which the graph calls its nodes. Each kind has only those that it needs. */
interface GraphNode extends ReactiveNode {
  /** Brings the value up to date, and says whether it changed. */
  update?(): boolean;
  wake?(): void;
  unwatched?(): void;
}

const graph = /* @__PURE__ */ createReactiveSystem({
  update: (node: GraphNode) => node.update?.() ?? false,
  notify: (node: GraphNode) => node.wake?.(),
  unwatched: (node: GraphNode) => node.unwatched?.(),
});

/** Tells runs apart, so that a source read twice in one run is linked once. */
let runNumber = 0;
let runDepth = 0;

/** Subscribes the running effect or derived value, if there is one, to `source`. */
export function track(source: ReactiveNode): void {
  if (running.reader) graph.link(source, running.reader as Reader, runNumber);
}

/** Tells all that is downstream of `source` that it may have changed. */
export function markMaybeChanged({ subs }: ReactiveNode): void {
  if (subs) graph.propagate(subs, runDepth > 0);
}

/** Tells the readers that `source` has put in doubt that it did change. */
export function markChanged({ subs }: ReactiveNode): void {
  if (subs) graph.shallowPropagate(subs);
}

/** Makes the readers of `source` run again. */
export function trigger(source: ReactiveNode | undefined): void {
  if (!source?.subs) return;
  markMaybeChanged(source);
  markChanged(source);
}

/** Unsubscribes those readers of `source` that pass the test. */
export function dropReaders(source: ReactiveNode, test: (reader: object) => boolean): void {
  for (let link = source.subs; link; link = link.nextSub) {
    if (test(link.sub)) graph.unlink(link);
  }
}

/** An owner that subscribes to what it reads while it runs: an effect, or a derived value. */
export abstract class Reader extends Owner implements ReactiveNode {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  flags = DIRTY;

  /** Reads, once. */
  protected abstract compute(): unknown;

  /** Whether something that the last run read has a new value. */
  protected isStale(): boolean {
    if (this.flags & DIRTY) return true;
    if (!(this.flags & PENDING)) return false;
    // The check runs derived values, and one of those may make this node dirty by a write.
    if ((this.deps && graph.checkDirty(this.deps, this)) || this.flags & DIRTY) return true;
    this.flags &= ~PENDING;
    return false;
  }

  /** Calls `compute`, and keeps exactly the subscriptions that it makes. */
  protected computeTracked(flags: number): unknown {
    const { owner, reader } = running;
    running.owner = this;
    running.reader = this;
    this.depsTail = undefined;
    this.flags = flags | RUNNING;
    runNumber++;
    runDepth++;
    try {
      return this.compute();
    } finally {
      runDepth--;
      running.owner = owner;
      running.reader = reader;
      this.flags &= ~RUNNING;
      if (this.ended) {
        this.endChildren();
        this.release();
      } else this.dropUnread();
    }
  }

  /** Subscribes to what `read` reads, also after an `await` has ended the tracked part of a run. */
  trackLater<T>(read: () => T): T {
    const { reader } = running;
    running.reader = this;
    try {
      return read();
    } finally {
      running.reader = reader;
    }
  }

  protected override release(): void {
    this.depsTail = undefined;
    this.dropUnread();
  }

  private dropUnread(): void {
    let link = this.depsTail ? this.depsTail.nextDep : this.deps;
    while (link) link = graph.unlink(link, this);
  }
}
