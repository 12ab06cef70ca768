import { SVG_NAMESPACE } from '../template/template.js';
import { BuiltNode } from './built-node.js';

const isSVGByName = /* @__PURE__ */ new Map<string, boolean>();

/** Gives an element its attributes and children, through the same holes as a view has. */
export function fill<E extends Element>(element: E, attributes: unknown, children: unknown[]): E {
  return new BuiltNode(element, attributes, children).node;
}

/** Builds an element. Among its attributes, `is` names a customised built-in and `key` a row. */
export function build(
  name: string,
  attributes: object | null | undefined,
  children: unknown[],
): Element {
  const { is, key }: { is?: unknown; key?: unknown } = attributes ?? {};
  const element = createElement(name, typeof is === 'string' ? is : undefined);
  const isOnlyForRow = attributes && 'key' in attributes && !mayTakeKey(element);
  const built = new BuiltNode(
    element,
    isOnlyForRow ? withoutKey(attributes) : attributes,
    children,
  );
  if (key !== undefined) built.setKey(key);
  return element;
}

function createElement(name: string, is: string | undefined): Element {
  if (isSVGName(name)) return document.createElementNS(SVG_NAMESPACE, name);
  return is ? document.createElement(name, { is }) : document.createElement(name);
}

/** A name that HTML does not know, such as `circle`, is taken for SVG's. */
function isSVGName(name: string): boolean {
  let isSVG = isSVGByName.get(name);
  if (isSVG === undefined) {
    isSVG = !name.includes('-') && document.createElement(name) instanceof HTMLUnknownElement;
    isSVGByName.set(name, isSVG);
  }
  return isSVG;
}

/** A custom element may have a prop or an attribute of that name, as `<x-shortcut key="k">` has. */
function mayTakeKey(element: Element): boolean {
  return element.localName.includes('-');
}

/** By descriptors, so that a getter stays one. */
function withoutKey(attributes: object): object {
  const { key: _key, ...fields } = Object.getOwnPropertyDescriptors(attributes);
  return Object.defineProperties({}, fields);
}
