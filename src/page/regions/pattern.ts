import { isBlank, isElement, native, type Span } from '../../kernel/dom/nodes.js';
import { restoreSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { GENERATED, matchesOn, registry } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Block } from './block.js';
import { Plan } from './plan.js';

/** A copy of a pattern that is not connected yet. */
export interface Copy extends Span {
  /** The copy itself: its one element, or a fragment. */
  root: Node;
  plan: Plan;
  nodes: Element[];
}

/** Markup to make blocks from. It is matched against the registry once, and then only cloned. */
export class Pattern {
  /** One element, or a fragment between two comments that stay its ends whatever happens inside. */
  readonly root: Element | DocumentFragment;
  /** Whether its copies lie between two comments. */
  readonly isBounded: boolean;
  readonly firstElement: Element | null;
  readonly #isShown: boolean;
  #plan?: Plan;
  #version = -1;

  /**
   * @param source The nodes to copy.
   * @param isShown Whether it is one element that a branch shows in place of itself.
   */
  constructor(source: Iterable<Node>, isShown = false) {
    // In a template's document nothing loads, plays or upgrades.
    const { content } = document.createElement('template');
    for (const node of source) content.append(content.ownerDocument.importNode(node, true));
    restoreSnapshots(content);
    if (isShown) emptyFields(content);
    else for (const element of content.children) element.setAttribute(GENERATED, '');
    const only = onlyElementIn(content);
    this.firstElement = content.firstElementChild;
    this.root = only && (isShown || staysAlone(only)) ? only : content;
    this.isBounded = this.root === content;
    this.#isShown = isShown;
    if (!this.isBounded) return;
    if (only) content.replaceChildren(only);
    content.prepend(new Comment());
    content.append(new Comment());
  }

  /** Makes a copy, or takes the element that the pattern was made from as one. */
  copy(original?: Element): Copy {
    if (!this.#plan || this.#version !== registry.version) {
      this.#version = registry.version;
      this.#plan = new Plan(this.root, this.#isShown);
    }
    const root = original ?? document.importNode(this.root, true);
    const first = (this.isBounded ? root.firstChild : root) as ChildNode;
    const last = (this.isBounded ? root.lastChild : root) as ChildNode;
    return { root, first, last, plan: this.#plan, nodes: this.#plan.locate(root) };
  }
}

/** The element that markup consists of. Its copies then go without the white space around it. */
export function onlyElementIn(content: Node): Element | undefined {
  const [first, second] = [...content.childNodes].filter((node) => !isBlank(node));
  return isElement(first) && !second ? first : undefined;
}

/** A clone has what was typed into a field, or drawn into it, before the script came. */
function emptyFields(content: DocumentFragment): void {
  for (const field of content.querySelectorAll<HTMLInputElement>('input,textarea')) {
    if (/^(checkbox|radio)$/.test(field.type)) field.checked = field.defaultChecked;
    else if (field.type !== 'file' && field.value !== field.defaultValue)
      field.value = field.defaultValue;
  }
}

/** Connects a copy that is now in its place, as the content of `block`. */
export function connectCopy(block: Block, { plan, nodes }: Copy): void {
  block.claimElements();
  plan.connect(block, nodes);
}

/** The content of a `<template>`, which in SVG is an ordinary element. */
export function contentOf(template: Element): NodeListOf<ChildNode> {
  return ((template as HTMLTemplateElement).content ?? template).childNodes;
}

/**
 * Whether an element stays the only node of its block: it gains no siblings, and is not replaced.
 */
export function staysAlone(element: Element): boolean {
  const isReplaced = matchesOn(element).some(({ behaviour }) => behaviour.claims === 'element');
  return element.localName !== 'template' && !isReplaced;
}

/** The child elements of an element, even of a form that has a field named `children`. */
export function childrenOf(element: Element): Element[] {
  return [...native(element, 'children')];
}
