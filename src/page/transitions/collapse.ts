import { isBlank, isElement } from '../../kernel/dom/nodes.js';

type Side = 'Top' | 'Bottom';

/**
 * From no height to the natural one. While an element is clipped, the margins of its content stay
 * inside it, and it keeps those of its neighbours apart. Its own margins make up for both, so that
 * nothing jumps at either end.
 */
export function collapseKeyframes(element: Element): Keyframe[] {
  const style = getComputedStyle(element);
  const clipped = { overflow: 'hidden', minHeight: 0 };
  const overlap = Math.min(marginOutside(element, 'Top'), marginOutside(element, 'Bottom'));
  const flat = {
    height: 0,
    marginTop: 0,
    marginBottom: `${-overlap - gapBeside(element)}px`,
    paddingTop: 0,
    paddingBottom: 0,
    borderTopWidth: 0,
    borderBottomWidth: 0,
  };
  const inside = marginInside(element, 'Top') + marginInside(element, 'Bottom');
  const open: Keyframe = { height: inside ? `${pixels(style.height) + inside}px` : style.height };
  for (const side of ['Top', 'Bottom'] as const) {
    if (marginInside(element, side) > 0)
      open[`margin${side}`] = `${marginLeftOver(element, side)}px`;
  }
  return [
    { ...clipped, ...flat },
    { ...clipped, ...open },
  ];
}

/** The margin that leaves the same space as now, once that of the content has moved inside. */
function marginLeftOver(element: Element, side: Side): number {
  const outside = marginOutside(element, side);
  const wanted = Math.max(outside, marginOf(element, side)) - marginInside(element, side);
  // The larger of two margins counts, but a negative one is taken off.
  return wanted > outside ? wanted : wanted - outside;
}

/** An element's margin, merged with that of its content. */
function marginOf(element: Element, side: Side): number {
  return Math.max(pixels(getComputedStyle(element)[`margin${side}`]), marginInside(element, side));
}

/** The margin of the content that sticks out of an element. */
function marginInside(element: Element, side: Side): number {
  if (!letsMarginsOut(element, side)) return 0;
  const edge = [...element.childNodes].filter(takesRoom).at(side === 'Top' ? 0 : -1);
  return isBlock(edge) ? marginOf(edge, side) : 0;
}

/** The margin of the neighbour that an element's own would merge with. */
function marginOutside(element: Element, side: Side): number {
  const parent = element.parentElement;
  if (!parent || isFlexOrGrid(parent)) return 0;
  const toNeighbour = side === 'Top' ? 'previousSibling' : 'nextSibling';
  let other = element[toNeighbour];
  while (other && !takesRoom(other)) other = other[toNeighbour];
  if (other) return isBlock(other) ? marginOf(other, side === 'Top' ? 'Bottom' : 'Top') : 0;
  if (!letsMarginsOut(parent, side)) return 0;
  return Math.max(pixels(getComputedStyle(parent)[`margin${side}`]), marginOutside(parent, side));
}

/** The `gap` of a column, of which one goes with the element. */
function gapBeside({ parentElement: parent }: Element): number {
  if (!parent || [...parent.childNodes].filter(takesRoom).length < 2) return 0;
  const { display, flexDirection, rowGap } = getComputedStyle(parent);
  return display.includes('flex') && flexDirection.startsWith('column') ? pixels(rowGap) : 0;
}

function letsMarginsOut(element: Element, side: Side): boolean {
  const style = getComputedStyle(element);
  const parent = element.parentElement;
  return (
    /^(block|list-item)$/.test(style.display) &&
    /visible|clip/.test(style.overflowY) &&
    pixels(style[`padding${side}`]) + pixels(style[`border${side}Width`]) === 0 &&
    takesRoom(element) &&
    parent !== null &&
    !isFlexOrGrid(parent)
  );
}

function takesRoom(node: Node): boolean {
  if (!isElement(node)) return !isBlank(node);
  const { display, position, float } = getComputedStyle(node);
  return display !== 'none' && !/absolute|fixed/.test(position) && float === 'none';
}

function isBlock(node: Node | undefined): node is Element {
  return isElement(node) && !getComputedStyle(node).display.startsWith('inline');
}

function isFlexOrGrid(element: Element): boolean {
  return /flex|grid/.test(getComputedStyle(element).display);
}

function pixels(length: string): number {
  return Number.parseFloat(length) || 0;
}
