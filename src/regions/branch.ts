import { isBlank } from '../dom/nodes.js';
import type { Match } from '../lifecycle/registry/behaviours.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { releaseTree } from '../lifecycle/registry/connect.js';
import { clearBetween } from '../lists/keyed.js';
import { refuse } from '../queue/report.js';
import { Cell } from '../signals/cell.js';
import { trigger } from '../signals/graph.js';
import { Owner, runIn } from '../signals/owner.js';
import { transitionOf } from '../transitions/transition.js';
import type { Block } from './block.js';
import { contentOf, Pattern } from './pattern.js';
import { Region, regionAt } from './region.js';
import { restoreSnapshots } from './snapshot.js';
import { readyTemplate } from './template-content.js';

/** A branch within a row is the same in every row, so its markup is read once. */
const sources = /* @__PURE__ */ new WeakMap<Match, { pattern: Pattern; original: string }>();

/** Shows a binding's element, or its template's content, while `test` holds and no earlier branch is taken. */
export function connectBranch(binding: Binding, test: () => unknown, isElse: boolean): void {
  const showing = binding.parent?.parent;
  if (showing instanceof Branch && showing.isShowing(binding.element)) {
    // The shown element keeps its attribute, so that changing it in place reaches the branch.
    new Owner(binding).revert = () => void showing.giveUp();
  } else new Branch(binding).start(test, isElse);
}

class Branch extends Region {
  /** Whether this branch or one before it is shown, or has yet to find out. */
  readonly #isTaken = new Cell(true);
  readonly #pattern: Pattern;
  /** Whether the branch shows the element itself, and so has taken its place. */
  readonly #isLifted: boolean;
  #previous?: Branch;
  #block?: Block;

  constructor(binding: Binding) {
    const { element, match } = binding;
    const isWrapper = element.localName === 'template' && !readyTemplate(element);
    if (!isWrapper) binding.detachFrom(element);
    if (!isWrapper && !binding.isFresh) {
      releaseTree(element);
      restoreSnapshots(element);
    }
    const source = sources.get(match) ?? {
      pattern: isWrapper ? new Pattern(contentOf(element)) : new Pattern([element], true),
      original: isWrapper ? '' : element.outerHTML,
    };
    sources.set(match, source);
    super(binding, source.original);
    this.#pattern = source.pattern;
    this.#isLifted = !isWrapper;
    if (isWrapper) element.after(this.first, this.last);
    else this.lift();
  }

  start(test: () => unknown, isElse: boolean): void {
    let isFirst = true;
    this.drive(() => {
      if (isElse) (this.#previous = this.#findPrevious()).settle();
      const isBlocked = !!this.#previous && this.#previous.#isTaken.read();
      const isShown = !isBlocked && !!test();
      this.#isTaken.write(isBlocked || isShown);
      if (isShown !== !!this.#block) runIn(undefined, () => this.#toggle(isFirst));
    });
    isFirst = false;
    if (!this.#block) clearBetween(this);
  }

  /** Whether an element is what this branch shows in place of its own. */
  isShowing(element: Element): boolean {
    return this.#isLifted && (this.newestChild as Block | undefined)?.first === element;
  }

  override gather(): void {
    const element = this.#block?.first;
    const isAstray = element && this.#isLifted && element.parentNode === this.first.parentNode;
    if (isAstray && this.first.nextSibling !== element) this.first.after(element);
  }

  override settle(): void {
    this.#previous?.settle();
    super.settle();
  }

  protected override host(): Element | undefined {
    return this.#isLifted ? (this.#block?.first as Element | undefined) : super.host();
  }

  /** The next branch looks for its predecessor again, as this one may be rebuilt. */
  protected override release(): void {
    super.release();
    trigger(this.#isTaken);
  }

  #toggle(isFirst: boolean): void {
    const { element } = this.parent;
    const { firstElement } = this.#pattern;
    const canMove = firstElement?.localName !== 'template';
    const transition = canMove ? (transitionOf(element) ?? transitionOf(firstElement)) : undefined;
    const leaving = this.#block;
    this.#block = undefined;
    if (leaving) leaving.exit(transition);
    // The page's own element is shown first, with the focus and the listeners that it has.
    const original = isFirst && this.#isLifted ? element : undefined;
    if (!original && !(leaving && transition)) clearBetween(this);
    if (leaving) return;
    this.#block = this.show(this.#pattern, original);
    if (!isFirst) this.#block.enter(transition);
  }

  #findPrevious(): Branch {
    let node = (this.#isLifted ? this.first : this.parent.element).previousSibling;
    while (node && isBlank(node) && !regionAt(node)) node = node.previousSibling;
    const region = regionAt(node);
    return region instanceof Branch
      ? region
      : refuse('at-else must come straight after an at-if or an at-else. Move it there.');
  }
}
