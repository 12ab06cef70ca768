import { inFlight } from '../../kernel/queue/jobs.js';
import { Source, track, trigger } from '../../kernel/signals/graph.js';
import { plainOf } from '../../kernel/signals/reactive.js';

const ROWS_PER_FRAME = 200;

/** Wraps the reading of a list so that each frame lets only so many new rows through. */
export function inPortions<Item>(
  read: () => Item[],
  keyOf = (item: Item): unknown => item,
): () => Item[] {
  const frame = new Source();
  let shown = new Set<unknown>();
  return () => {
    const items = read();
    let added = 0;
    const portion = items.filter(
      (item) => shown.has(keyOf(plainOf(item))) || ++added <= ROWS_PER_FRAME,
    );
    shown = new Set(portion.map((item) => keyOf(plainOf(item))));
    if (added > ROWS_PER_FRAME) {
      track(frame);
      // A hidden page paints no frames.
      const next = document.hidden ? setTimeout : (globalThis.requestAnimationFrame ?? setTimeout);
      inFlight(new Promise((resolve) => next(resolve)).then(() => trigger(frame)));
    }
    return portion;
  };
}
