/**
 * For each key, the index of the old row that it keeps, or -1. Repeated keys take their rows in
 * order.
 */
export function matchKeys(old: readonly { key: unknown }[], keys: readonly unknown[]): number[] {
  const matches = new Array<number>(keys.length).fill(-1);
  let start = 0;
  let oldEnd = old.length;
  let end = keys.length;
  // Most edits leave both ends alone, and those need no map.
  for (; start < oldEnd && start < end && old[start].key === keys[start]; start++) {
    matches[start] = start;
  }
  while (start < oldEnd && start < end && old[oldEnd - 1].key === keys[end - 1]) {
    matches[--end] = --oldEnd;
  }
  if (start === end || start === oldEnd) return matches;

  const firstWith = new Map<unknown, number>();
  const nextAlike = new Array<number>(oldEnd);
  for (let at = oldEnd - 1; at >= start; at--) {
    // Nor do the rows between two that have swapped.
    if (at < end && old[at].key === keys[at]) matches[at] = at;
    else {
      nextAlike[at] = firstWith.get(old[at].key) ?? -1;
      firstWith.set(old[at].key, at);
    }
  }
  for (let at = start; at < end; at++) {
    if (matches[at] >= 0) continue;
    const match = (matches[at] = firstWith.get(keys[at]) ?? -1);
    if (match >= 0) firstWith.set(keys[at], nextAlike[match]);
  }
  return matches;
}
