import type { Attributes, Child, ElementOf, JSXElements, Keyable, TagName } from './attributes.js';
import { build } from './elements/build.js';
import { BuiltNode, builtNodeOf } from './elements/built-node.js';
import { View } from './view.js';

/**
 * Builds an element, or calls a function with its props and `children`. JSX can compile to it.
 * With a `key`, a row keeps its nodes when a function builds its list again.
 *
 * @example
 * h('ul', null, () => todos.value.map((todo) => h('li', { key: todo.id }, todo.title)));
 */
export function h<Name extends TagName>(
  name: Name,
  attributes?: Attributes<ElementOf<Name>> | null,
  ...children: Child[]
): ElementOf<Name>;
export function h<Props, Result>(
  component: (props: Props) => Result,
  props?: (Omit<Props, 'children'> & Keyable) | null,
  ...children: Child[]
): Result;
export function h(
  tag: string | ((props: object) => unknown),
  props?: Keyable | null,
  ...children: unknown[]
): unknown {
  if (typeof tag !== 'function') return build(tag, props, children);
  const result = tag({ children: children.length > 1 ? children : children[0], ...props });
  if (props?.key !== undefined) giveKey(result, props.key);
  return result;
}

function giveKey(result: unknown, key: unknown): void {
  if (result instanceof View) result.key(key);
  else if (result instanceof Node) builtNodeOf(result)?.setKey(key);
}

/**
 * The types that TypeScript checks JSX against, when its `jsxFactory` is `h`.
 *
 * @example
 * const title: h.JSX.Element = <h1>Tea</h1>;
 */
export declare namespace h {
  namespace JSX {
    /** What a JSX expression gives. */
    type Element = Node;
    /** What may stand as a tag: an element's name or a function. */
    type ElementType = TagName | ((props: never) => Child);
    /** The attributes and handlers of each element. */
    interface IntrinsicElements extends JSXElements {}
    /** What any tag takes. */
    interface IntrinsicAttributes extends Keyable {}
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
export function Fragment({ children = [] }: { children?: Child }): DocumentFragment {
  return new BuiltNode(new DocumentFragment(), null, [children]).node;
}
