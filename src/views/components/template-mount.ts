import { INERT } from '../../kernel/dom/markup.js';
import { isElement } from '../../kernel/dom/nodes.js';
import type { Scope } from '../../kernel/expression/scope.js';
import { scopeAt } from '../../kernel/lifecycle/names/scopes.js';
import { GENERATED } from '../../kernel/lifecycle/registry/behaviours.js';
import { IgnoredRegions } from '../../kernel/lifecycle/registry/ignored-regions.js';
import { watchTreeOf } from '../../kernel/lifecycle/registry/other-trees.js';
import { Owner, runIn } from '../../kernel/signals/owner.js';
import { Block } from '../../page/regions/block.js';
import { connectCopy, type Pattern } from '../../page/regions/pattern.js';
import { announceRendered } from '../../page/rendered.js';
import { sheetLinksIn } from '../styles/links.js';
import type { ContentMount } from './element/definition.js';

/** Shows the markup of an `at-component`, which has directives and no holes. */
export class TemplateMount extends Owner implements ContentMount {
  readonly first = new Comment();
  readonly last = new Text();
  readonly #target: ParentNode;
  #shown?: Pattern;

  constructor(parent: Owner, target: ParentNode) {
    super(parent);
    this.#target = target;
    if (isElement(target)) target.removeAttribute(INERT);
    this.#takeOver();
    watchTreeOf(target);
  }

  set(pattern: unknown): void {
    const isIntact = [this.first, this.last].every((end) => end.parentNode === this.#target);
    if (isIntact && this.#shown) return;
    this.#shown = pattern as Pattern;
    this.endChildren();
    if (!isIntact) this.#takeOver();
    runIn(undefined, () => this.#show(pattern as Pattern));
  }

  override repair(): void {
    this.set(this.#shown);
  }

  #takeOver(): void {
    this.#target.replaceChildren(this.first, this.last, ...sheetLinksIn(this.#target));
  }

  #show(pattern: Pattern): void {
    const { last } = this;
    const copy = pattern.copy();
    const block = new Block(this, scopeAround(last), copy.first, copy.last);
    last.before(copy.root);
    if (last.isConnected && !new IgnoredRegions().coversPlaceOf(last)) {
      connectCopy(block, copy);
      announceRendered(this.#target);
    } else {
      // The observer connects them when directives may run here.
      for (const element of block.elements()) element.removeAttribute(GENERATED);
    }
  }
}

/** A scope with no names, that leads to those of a node's present place, as a component may move. */
export function scopeAround(node: Node): Scope {
  return {
    get outer() {
      return scopeAt(node);
    },
    set outer(_scope) {},
    has: () => false,
    get() {},
    set() {},
  };
}
