import { contains, nodesOf, type Span } from '../dom/nodes.js';

/**
 * Puts spans in order before `end`, moving as few as it can. `places` gives each one's present
 * position among them, or -1 if it is not there yet.
 */
export function reorder(spans: Span[], places: number[], end: ChildNode): void {
  if (!spans[0]) return;
  const parent = end.parentNode!;
  const stays = longestRise(keepingFocus(spans, places, parent));
  // Going forwards, so that a select's first option and the like come out as if parsed.
  for (let from = stays.indexOf(false); from >= 0; ) {
    const next = stays.indexOf(true, from);
    const to = next < 0 ? spans.length : next;
    putBefore(spans.slice(from, to), places.slice(from, to), spans[to]?.first ?? end, parent);
    from = stays.indexOf(false, to);
  }
}

function putBefore(spans: Span[], places: number[], before: Node, parent: ParentNode): void {
  /** New nodes that go in together, which is one change for observers to hear of. */
  let arrivals: DocumentFragment | undefined;
  for (let at = 0; at < spans.length; at++) {
    const span = spans[at];
    if (places[at] >= 0) {
      for (const node of nodesOf(span)) move(node, before, parent);
      continue;
    }
    arrivals ??= new DocumentFragment();
    if (span.first === span.last) arrivals.appendChild(span.first);
    else for (const node of nodesOf(span)) arrivals.appendChild(node);
    if (!(places[at + 1] < 0)) parent.insertBefore(arrivals, before);
  }
}

/** `moveBefore` keeps focus, animations and iframes, but takes only nodes that are in the page. */
function move(node: Node, before: Node, parent: ParentNode): void {
  if (canMove(parent)) parent.moveBefore(node, before);
  else parent.insertBefore(node, before);
}

function canMove(parent: ParentNode): boolean {
  return !!parent.moveBefore && parent.isConnected;
}

/** Where a move would cost the focus or the caret, the span that has it stays and others move. */
function keepingFocus(spans: Span[], places: number[], parent: ParentNode): number[] {
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  if (!focused || !contains(parent, focused)) return places;
  if (canMove(parent) && !focused.isContentEditable) return places;
  const held = spans.findIndex((span) => nodesOf(span).some((node) => contains(node, focused)));
  if (!(places[held] >= 0)) return places;
  return places.map((place, at) => (at < held === place < places[held] ? place : -1));
}

/** Marks a longest rising run of the places that are not -1. Those spans need not move. */
function longestRise(places: number[]): boolean[] {
  /** For each length, the index that ends a run of that length on the lowest place. */
  const ends: number[] = [];
  const before = new Array<number>(places.length).fill(-1);
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (place < 0) continue;
    let high = ends.length;
    let low = high && places[ends[high - 1]] < place ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[ends[middle]] < place) low = middle + 1;
      else high = middle;
    }
    if (low) before[at] = ends[low - 1];
    ends[low] = at;
  }
  const stays = new Array<boolean>(places.length).fill(false);
  for (let at = ends.at(-1) ?? -1; at >= 0; at = before[at]) stays[at] = true;
  return stays;
}
