import { checkNotScript } from '../dom/safety.js';
import type { Behaviour } from '../lifecycle/registry/behaviours.js';
import { register } from '../lifecycle/registry/register.js';
import { Owner, onEnd, running } from '../signals/owner.js';
import { Reaction } from '../signals/reaction.js';
import { plainOf } from '../signals/reactive.js';
import type { Attributes, Child, ElementOf, JSXElements, TagName, Tags } from './attributes.js';
import { SPREAD, SpreadHole } from './element-holes.js';
import { Hole } from './hole.js';
import { isPlain } from './plain.js';
import { Slot } from './slot.js';
import { SVG_NAMESPACE } from './template.js';

/** The holes of elements that were made with no owner to end them. */
const unowned = /* @__PURE__ */ new WeakMap<Element, Owner>();

/** Has such holes follow their signals only until the element leaves the page, and when it is back. */
const whileOnPage: Behaviour = {
  attr: 'data-attune-live',
  order: 'setup',
  connect(binding) {
    const holes = (): Hole[] =>
      (unowned.get(binding.element)?.withDescendants() ?? []).filter(
        (owner) => owner instanceof Hole,
      );
    for (const hole of holes()) hole.resume();
    onEnd(() => {
      for (const hole of holes()) hole.pause();
    });
  },
};
let isRegistered = false;

/** Gives an element its attributes and children, through the same holes as a view has. */
export function fill<E extends Element>(element: E, attributes: unknown, children: unknown[]): E {
  checkNotScript(element);
  const owner = new Owner(running.owner);
  append(element instanceof HTMLTemplateElement ? element.content : element, children, owner);
  if (attributes) new SpreadHole(owner, element, SPREAD).set(attributes);
  const follows = (part: Owner): unknown => part instanceof Reaction && part.deps;
  if (
    !owner.parent &&
    ((attributes as { ref?: unknown })?.ref || owner.withDescendants().some(follows))
  ) {
    if (!isRegistered) register(whileOnPage);
    isRegistered = true;
    unowned.set(element, owner);
    element.setAttribute(whileOnPage.attr, '');
  }
  return element;
}

function append(parent: ParentNode, children: unknown[], owner: Owner): void {
  for (const child of children) {
    if (typeof child === 'string' || child instanceof Node) parent.append(child);
    else if (Array.isArray(child) && plainOf(child) === child) append(parent, child, owner);
    else new Slot(owner, parent.appendChild(new Text())).set(child);
  }
}

/** A name that HTML does not know, such as `circle`, is taken for SVG's. */
function create(name: string): Element {
  const element = document.createElement(name);
  const isSVG = element instanceof HTMLUnknownElement && !name.includes('-');
  return isSVG ? document.createElementNS(SVG_NAMESPACE, name) : element;
}

/**
 * A function for each tag, that builds the element. Its attributes and children take all that the
 * holes of a view do.
 *
 * @example
 * const { button } = tags;
 * document.body.append(button({ onclick: () => count.value++ }, 'Clicks: ', count));
 */
export const tags: Tags = /* @__PURE__ */ new Proxy({} as Tags, {
  get:
    (_target, name: string) =>
    (...children: unknown[]) => {
      const [first] = children;
      const isBundle =
        isPlain(first) && !(Symbol.iterator in first || Symbol.asyncIterator in first);
      return fill(create(name), isBundle && children.shift(), children);
    },
});

/**
 * Builds an element, or calls a function with its props and `children`. JSX can compile to it.
 *
 * @example
 * h('a', { href: '/cart' }, 'Items: ', count);
 */
export function h<Name extends TagName>(
  name: Name,
  attributes?: Attributes<ElementOf<Name>> | null,
  ...children: Child[]
): ElementOf<Name>;
export function h<Props, Result>(
  component: (props: Props) => Result,
  props?: Omit<Props, 'children'> | null,
  ...children: Child[]
): Result;
export function h(tag: unknown, attributes?: object | null, ...children: unknown[]): unknown {
  if (typeof tag !== 'function') return fill(create(tag as string), attributes, children);
  return tag({ children: children.length > 1 ? children : children[0], ...attributes });
}

/** The types that TypeScript checks JSX against, when its `jsxFactory` is `h`. */
export declare namespace h {
  namespace JSX {
    /** What a JSX expression gives. */
    type Element = Node;
    /** What may stand as a tag: an element's name or a function. */
    type ElementType = TagName | ((props: never) => Child);
    /** The attributes and handlers of each element. */
    interface IntrinsicElements extends JSXElements {}
    /** Names the prop that gets a tag's children. */
    interface ElementChildrenAttribute {
      children: unknown;
    }
  }
}

/**
 * Several children with no element around them. It is the `jsxFragmentFactory` for `<>…</>`.
 *
 * @example
 * document.body.append(h(Fragment, null, 'Items: ', count));
 */
export function Fragment({ children }: { children?: Child }): DocumentFragment {
  const fragment = new DocumentFragment();
  append(fragment, [children], new Owner(running.owner));
  return fragment;
}
