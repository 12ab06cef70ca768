import { detach } from '../../kernel/dom/nodes.js';
import { isMarker, restore } from '../../kernel/lifecycle/markers/markers.js';
import { drawnAnswers } from '../../kernel/lifecycle/markers/packed.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { missingPart } from '../../kernel/queue/report.js';
import { type Reaction, react } from '../../kernel/signals/reaction.js';
import { followDialogs } from '../focus/removed.js';
import { announceRendered } from '../rendered.js';
import type { DrawnBlocks } from './adoption/drawn-blocks.js';
import { Guess } from './adoption/guesses.js';
import { Block } from './block.js';
import { MarkedArea, type Place } from './marked-area.js';
import { recover } from './morphs/recover.js';
import { followTyping } from './morphs/typing.js';
import { type Copy, connectCopy, type Pattern } from './pattern.js';
import { saveStateBelow } from './saved-state.js';

/** What a region reads while its answer is not known, so that all stays as it is. */
export const NOT_KNOWN: unique symbol = /* @__PURE__ */ Symbol();

/**
 * The place between two comments where a binding shows its blocks. Lists, branches, portals and
 * includes are regions, so all come back from a snapshot and from a rewrite in the same way.
 */
export class Region extends MarkedArea {
  #driver?: Reaction;

  constructor(binding: Binding, original?: string, place?: Place, drawn?: DrawnBlocks) {
    super(binding, original, place, drawn);
    followDialogs();
    if (HAS_MORPHS) followTyping();
  }

  /**
   * Shows a pattern as the region's last block: the drawn nodes if there are any, or else a copy.
   * `original` is the element that the pattern was made from, if that is to serve as the copy.
   */
  show(pattern: Pattern, original?: Element): Block {
    const { drawn } = this;
    this.drawn = undefined;
    this.pattern = pattern;
    const adopted = drawn?.take([undefined])[0];
    const nodes = adopted ?? pattern.copy(original);
    const block = new Block(this, this.parent.scope, nodes.first, nodes.last);
    if (adopted) drawn.connect(block);
    else {
      if (!original) this.last.before((nodes as Copy).root);
      connectCopy(block, nodes as Copy);
    }
    announceRendered(this.last.parentNode);
    return block;
  }

  /** Has `render` show what `read` gives, now and whenever it changes, before any effect in the blocks. */
  drive(read: () => unknown, render: (value: unknown) => void): void {
    let guess: Guess | undefined;
    const update = (): void => {
      const value = this.isIntact() ? read() : NOT_KNOWN;
      if (value === NOT_KNOWN || this.drawn?.isWaiting(value)) return;
      if (HAS_DRAWN) guess?.confirm(value);
      render(value);
    };
    // Beside the region and not above it, as an effect ends what it owns whenever it runs again.
    this.#driver = react(update, this.parent);
    const answer = HAS_DRAWN && !IS_DRAWING && this.drawn && drawnAnswers.get(this.first);
    if (HAS_DRAWN && answer) guess = new Guess(this, answer, render);
  }

  override settle(): void {
    if (this.#driver) this.#driver.settle();
    else super.settle();
  }

  override repair(): void {
    this.#driver?.execute();
  }

  override revert(): void {
    saveStateBelow(this);
    this.endChildren();
    if (this.isIntact()) restore(this);
  }

  override checkNodes(): Element | undefined {
    const host = this.host();
    if (this.ended || (this.isIntact() && this.first.isConnected) || !host?.isConnected) return;
    // The region around goes first, as it compares its rewritten row with its pattern.
    const around = this.parent.parent;
    const stale = around instanceof Block ? around.checkNodes() : undefined;
    if (this.ended || (HAS_MORPHS && recover(this))) return stale;
    if (!HAS_MORPHS && this.newestChild) this.fail(missingPart('morphs'));
    return this.giveUp(host);
  }

  override nodeRemoved(): void {
    this.parent.end();
  }

  /**
   * Ends the binding and takes the page as it now is, since nodes that other code has rewritten
   * belong to that code. Returns the host, which is to be connected afresh.
   */
  giveUp(host: Element): Element {
    saveStateBelow(this);
    // A morph strips the mark from the elements that it has reused. The others are still ours.
    for (const element of this.blocks().flatMap((block) => block.elements())) {
      if (element !== host && element.hasAttribute(GENERATED)) detach(element);
    }
    [this.first, this.last].filter(isMarker).forEach(detach);
    this.parent.end();
    // If the element is at the top of a row, only the ended block has given it the row's variables.
    const around = this.parent.parent;
    if (around instanceof Block && around.elements().includes(host)) around.claim(host);
    return host;
  }
}
