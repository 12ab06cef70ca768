import { contains, nodesOf, type Span } from '../../kernel/dom/nodes.js';

/**
 * Puts spans in order before `end`, moving as few as it can. `places` gives each one's present
 * position among them, or -1 if it is not there yet.
 */
export function reorder(spans: Span[], places: number[], end: ChildNode): void {
  const parent = end.parentNode;
  if (spans.length === 0 || !parent) return;
  const stays = longestRise(keepingFocus(spans, places, parent));
  /** New nodes that go in together, which is one change for observers to hear of. */
  const arrivals = new DocumentFragment();
  // Going forwards, so that a select's first option and the like come out as if parsed.
  for (let index = stays.indexOf(false); index >= 0; index = stays.indexOf(false, index)) {
    const next = stays.indexOf(true, index);
    const before = spans[next]?.first ?? end;
    for (; index < spans.length && index !== next; index++) {
      const span = spans[index];
      if (places[index] >= 0) {
        for (const node of nodesOf(span)) move(node, before, parent);
        continue;
      }
      if (span.first === span.last) arrivals.appendChild(span.first);
      else for (const node of nodesOf(span)) arrivals.appendChild(node);
      if (places[index + 1] !== -1) parent.insertBefore(arrivals, before);
    }
  }
}

/** `moveBefore` keeps focus, animations and iframes, but takes only nodes that are in the page. */
function move(node: Node, before: Node, parent: ParentNode): void {
  if (canMove(parent)) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}

function canMove(parent: ParentNode): boolean {
  return parent.moveBefore !== undefined && parent.isConnected;
}

/** Where a move would cost the focus or the caret, the span that has it stays and others move. */
function keepingFocus(spans: Span[], places: number[], parent: ParentNode): number[] {
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  if (!focused || !contains(parent, focused)) return places;
  if (canMove(parent) && !focused.isContentEditable) return places;
  const held = spans.findIndex((span) => nodesOf(span).some((node) => contains(node, focused)));
  if (held < 0 || places[held] < 0) return places;
  return places.map((place, index) => {
    const wasBefore = place < places[held];
    const isBefore = index < held;
    return wasBefore === isBefore ? place : -1;
  });
}

/** Marks a longest rising run of the places that are not -1. Those spans need not move. */
function longestRise(places: number[]): boolean[] {
  /** For each length, the index that ends a run of that length on the lowest place. */
  const ends: number[] = [];
  const previous = new Array<number>(places.length).fill(-1);
  for (let index = 0; index < places.length; index++) {
    const place = places[index];
    if (place < 0) continue;
    let high = ends.length;
    // Mostly the longest run simply goes on, and there is no need to search.
    let low = high > 0 && places[ends[high - 1]] < place ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[ends[middle]] < place) low = middle + 1;
      else high = middle;
    }
    if (low > 0) previous[index] = ends[low - 1];
    ends[low] = index;
  }
  const stays = new Array<boolean>(places.length).fill(false);
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) stays[index] = true;
  return stays;
}
