import { clearBetween, isBlank } from '../../kernel/dom/nodes.js';
import { dropStrayPortals, restoreSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import type { Binding, Match } from '../../kernel/lifecycle/registry/binding.js';
import { connect } from '../../kernel/lifecycle/registry/connect.js';
import { releaseTree } from '../../kernel/lifecycle/registry/release.js';
import { refuse } from '../../kernel/queue/report.js';
import { Source, track, trigger } from '../../kernel/signals/graph.js';
import { Owner, runIn } from '../../kernel/signals/owner.js';
import { keepFocus } from '../focus/removed.js';
import { announceRendered } from '../rendered.js';
import { transitionOf } from '../transitions/elements.js';
import { leaveInside } from '../transitions/inside.js';
import { drawnFor } from './adoption/drawn-blocks.js';
import { Block } from './block.js';
import { regionAt } from './marked-area.js';
import { contentOf, Pattern } from './pattern.js';
import { NOT_KNOWN, Region } from './region.js';
import { readyTemplate } from './template-content.js';

type FindPrevious = (branch: Branch) => Branch;

/** What a branch's markup says. */
interface BranchSource {
  pattern: Pattern;
  original: string;
  /** Whether the element differs from its pattern, as a build has drawn in it. */
  isDrawnIn: boolean;
}

/** A branch's answer while an earlier one of its chain is shown. */
const BLOCKED = 'blocked';

/** A branch within a row is the same in every row, so its markup is read once. */
const sources = /* @__PURE__ */ new WeakMap<Match, BranchSource>();

function readSource(markup: Element, isWrapper: boolean): BranchSource {
  if (isWrapper) return { pattern: new Pattern(contentOf(markup)), original: '', isDrawnIn: false };
  const pattern = new Pattern([markup], true);
  const isDrawnIn = HAS_ADOPTION && !pattern.root.isEqualNode(markup);
  return { pattern, original: (pattern.root as Element).outerHTML, isDrawnIn };
}

/**
 * Shows a binding's element, or its template's content, while `test` holds and no earlier branch
 * of its chain is shown.
 */
export function connectBranch(
  binding: Binding,
  test: () => unknown,
  findPrevious?: FindPrevious,
): void {
  const { element } = binding;
  const showing = binding.parent?.parent;
  if (showing instanceof Branch && showing.host() === element) {
    // The shown element keeps its attribute, so that changing it in place reaches the branch.
    new Owner(binding).revert = () => showing.giveUp(element);
  } else new Branch(binding).start(test, findPrevious);
}

/** The region of an `at-if` or an `at-else`. */
export class Branch extends Region {
  declare pattern: Pattern;
  /** Whether this branch or one before it is shown. It is `undefined` until that is known. */
  #isTaken?: boolean;
  /** Wakes the next branch when that changes. */
  readonly #changes = new Source();
  #previous?: Branch;

  constructor(binding: Binding) {
    const { element, match } = binding;
    const drawn = drawnFor(binding);
    const markup = drawn?.markup[0] ?? element;
    const isWrapper = markup.localName === 'template' && !readyTemplate(markup);
    if (!isWrapper && !binding.isFresh) {
      binding.detachFrom(element);
      releaseTree(element);
      restoreSnapshots(element);
      binding.attachTo(element);
    }
    const source = sources.get(match) ?? readSource(markup, isWrapper);
    sources.set(match, source);
    super(binding, source.original, isWrapper ? 'after' : 'instead', drawn);
    this.pattern = source.pattern;
  }

  get #block(): Block | undefined {
    return this.newestChild as Block | undefined;
  }

  start(test: () => unknown, findPrevious?: FindPrevious): void {
    let isFirst = true;
    const read = (): unknown => {
      this.#previous = findPrevious?.(this);
      const isBlocked = this.#previous ? this.#previous.#readIsTaken() : false;
      if (isBlocked === undefined) return NOT_KNOWN;
      return isBlocked ? BLOCKED : !!test();
    };
    this.drive(read, (answer) => {
      const isTaken = answer === undefined ? undefined : answer !== false;
      if (isTaken !== this.#isTaken) trigger(this.#changes);
      this.#isTaken = isTaken;
      const isShown = answer === true;
      if (this.drawn || isShown !== !!this.#block) {
        runIn(undefined, () => this.#toggle(isShown, isFirst));
      }
    });
    isFirst = false;
    if (this.#block || this.drawn) return;
    clearBetween(this);
    if (HAS_ADOPTION) dropStrayPortals();
  }

  override gather(): void {
    const { first } = this;
    const element = this.place === 'instead' ? this.host() : undefined;
    if (element?.parentNode === first.parentNode && first.nextSibling !== element) {
      first.after(element);
    }
  }

  override settle(): void {
    this.#previous?.settle();
    super.settle();
  }

  override host(): Element | undefined {
    return this.place === 'instead' ? (this.#block?.first as Element | undefined) : super.host();
  }

  /** The next branch looks for its predecessor again, as this one may be rebuilt. */
  protected override release(): void {
    super.release();
    trigger(this.#changes);
  }

  #toggle(isShown: boolean, isFirst: boolean): void {
    const { drawn, pattern } = this;
    const { element } = this.parent;
    const canMove = pattern.firstElement?.localName !== 'template';
    let transition = canMove
      ? (transitionOf(element) ?? transitionOf(pattern.firstElement))
      : undefined;
    if (!isShown) {
      this.drawn = undefined;
      if (this.#block) keepFocus(this);
      if (HAS_TRANSITIONS && canMove && this.#block)
        transition = leaveInside(this.#block, transition);
      if (drawn) drawn.take([]);
      else this.#block?.exit(transition);
      if (!transition) clearBetween(this);
    } else if (drawn) this.show(pattern);
    else if (isFirst && this.place === 'instead') this.#showOwnElement();
    else if (isFirst) this.show(pattern);
    else {
      clearBetween(this);
      this.show(pattern).enter(transition);
    }
  }

  /** The page's own element is shown first, with the focus and the listeners that it has. */
  #showOwnElement(): void {
    const { element, match, scope } = this.parent;
    if (HAS_ADOPTION && sources.get(match)?.isDrawnIn) {
      new Block(this, scope, element, element).claimElements();
      connect([element], true);
      announceRendered(element.parentNode);
    } else this.show(this.pattern, element);
  }

  #readIsTaken(): boolean | undefined {
    this.settle();
    track(this.#changes);
    return this.#isTaken;
  }
}

/** The branch that an `at-else` follows. */
export function branchBefore({ place, first, parent }: Branch): Branch {
  let node = (place === 'instead' ? first : parent.element).previousSibling;
  while (node && isBlank(node) && !regionAt(node)) node = node.previousSibling;
  const region = regionAt(node);
  return region instanceof Branch
    ? region
    : refuse('at-else must come straight after an at-if or an at-else. Move it there.');
}
