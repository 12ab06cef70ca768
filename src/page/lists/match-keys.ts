type Rows = readonly { key: unknown }[];

/** How many rows at the start, and how many more at the end, have their keys already. */
export function sharedEnds(old: Rows, keys: readonly unknown[]): [head: number, tail: number] {
  const most = Math.min(old.length, keys.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head].key === keys[head]) head++;
  while (head + tail < most && old[old.length - 1 - tail].key === keys[keys.length - 1 - tail]) {
    tail++;
  }
  return [head, tail];
}

/**
 * For each key, the index of the old row that it keeps, or -1. A repeated key takes the row at
 * its own index if it can, and else the first one that is left.
 */
export function matchKeys(old: Rows, keys: readonly unknown[]): number[] {
  const matches = new Array<number>(keys.length).fill(-1);
  if (keys.length === 0 || old.length === 0) return matches;
  const firstWith = new Map<unknown, number>();
  const nextAlike = new Array<number>(old.length);
  for (let index = old.length - 1; index >= 0; index--) {
    const { key } = old[index];
    // The rows between two that have swapped need no map.
    if (index < keys.length && key === keys[index]) matches[index] = index;
    else {
      nextAlike[index] = firstWith.get(key) ?? -1;
      firstWith.set(key, index);
    }
  }
  for (let index = matches.indexOf(-1); index >= 0; index = matches.indexOf(-1, index + 1)) {
    const match = firstWith.get(keys[index]) ?? -1;
    matches[index] = match;
    if (match >= 0) firstWith.set(keys[index], nextAlike[match]);
  }
  return matches;
}
