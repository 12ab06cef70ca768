import { isEqual, isPlainObject } from '../../../kernel/queue/equal.js';
import { pairItems } from './patch.js';
import { type Data, namesIn, objectOf, own } from './plain-data.js';

/** Three versions of one value. */
export interface Versions<Value = unknown> {
  /** What the editing started from. */
  base: Value;
  edited: Value;
  /** What the record holds now. */
  latest: Value;
}

/**
 * Carries a draft's edits over to the record's latest values. An edited array wins whole, unless
 * `base` was only a guess: then the items that the editor never saw are kept too.
 */
export function rebase({ base, edited, latest }: Versions<Data>, wasGuess: boolean): Data {
  return objectOf(namesIn(latest, edited), (name) =>
    rebaseValue(
      { base: own(base, name), edited: own(edited, name), latest: own(latest, name) },
      wasGuess,
    ),
  );
}

function rebaseValue({ base, edited, latest }: Versions, wasGuess: boolean): unknown {
  if (isEqual(base, edited)) return latest;
  if (isEqual(base, latest)) return edited;
  if (isPlainObject(base) && isPlainObject(edited) && isPlainObject(latest))
    return rebase({ base, edited, latest }, wasGuess);
  if (wasGuess && Array.isArray(base) && Array.isArray(edited) && Array.isArray(latest))
    return rebaseItems({ base, edited, latest });
  return edited;
}

function rebaseItems({ base, edited, latest }: Versions<unknown[]>): unknown[] {
  const editedFrom = pairItems(base, edited);
  const latestFrom = pairItems(base, latest);
  const kept = latest.flatMap((item, at) => {
    const index = latestFrom[at];
    if (index === undefined) return [item];
    const editedAt = editedFrom.indexOf(index);
    if (editedAt < 0) return [];
    return [rebaseValue({ base: base[index], edited: edited[editedAt], latest: item }, true)];
  });
  const added = edited.filter((item, at) => {
    const index = editedFrom[at];
    if (index === undefined) return !kept.some((other) => isEqual(item, other));
    // An item of the guess that the record turned out to lack stays only if it was edited.
    return !latestFrom.includes(index) && !isEqual(item, base[index]);
  });
  return [...kept, ...added];
}
