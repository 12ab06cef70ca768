import { INERT } from '../kernel/dom/markup.js';
import { isElement } from '../kernel/dom/nodes.js';
import { checkNotScript } from '../kernel/dom/safety.js';
import { watchTreeOf } from '../kernel/lifecycle/registry/other-trees.js';
import { refuse } from '../kernel/queue/report.js';
import { Reader } from '../kernel/signals/graph.js';
import { type Owner, running } from '../kernel/signals/owner.js';
import { Slot } from './slots/slot.js';
import { sheetLinksIn } from './styles/links.js';

const mounts = /* @__PURE__ */ new WeakMap<Node, Mount>();

/** The slot that is the whole content of an element or a shadow root. */
export class Mount extends Slot {
  readonly #target: ParentNode;
  #content: unknown;

  constructor(parent: Owner | undefined, target: ParentNode) {
    checkNotScript(target);
    super(parent, new Text(), new Comment());
    this.#target = target;
    mounts.get(target)?.end();
    mounts.set(target, this);
    if (isElement(target)) target.removeAttribute(INERT);
    this.#takeOver();
    watchTreeOf(target);
  }

  override set(content: unknown): void {
    this.#content = content;
    // Nodes that other code has rewritten belong to that code, so the view starts afresh.
    if (this.first.parentNode !== this.#target || this.last.parentNode !== this.#target) {
      this.#takeOver();
      super.set(undefined);
    }
    super.set(content);
  }

  override repair(): void {
    this.set(this.#content);
  }

  #takeOver(): void {
    this.#target.replaceChildren(this.first, this.last, ...sheetLinksIn(this.#target));
  }
}

/** Shows content in a target until `owner` ends, patching what is there if it can. */
export function mount(content: unknown, target: ParentNode, owner: Owner | undefined): Mount {
  const known = mounts.get(target);
  const slot = known && !known.ended ? known : new Mount(owner, target);
  slot.set(content);
  return slot;
}

/**
 * The running owner, or the first above it that outlasts an effect's run, as a view must to be patched.
 */
export function lastingOwner(): Owner | undefined {
  let { owner } = running;
  while (owner instanceof Reader) owner = owner.parent;
  return owner;
}

/**
 * Makes a view, or anything else that a hole takes, the content of an element or a shadow root.
 * Rendering the same template there again patches its holes and keeps its nodes. Rendering `null`
 * empties the target and ends all that the view follows.
 *
 * @example
 * render(html`<h1>Hello, ${name}</h1>`, document.querySelector('#app'));
 */
export function render(content: unknown, target: ParentNode): void {
  if (!target?.nodeType) {
    refuse(`render() needs an element, but got ${target}. Check the selector.`);
  }
  mount(content, target, lastingOwner());
}
