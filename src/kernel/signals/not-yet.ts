import { Owner, running, untrack } from './owner.js';

/** Gives what is still missing, or else something falsy. The caller is woken when that changes. */
type Missing = () => unknown;

/** Is left on an owner by a read that came too early. Like any child, it ends with the run. */
class EarlyRead extends Owner {
  readonly missing: Missing;

  constructor(owner: Owner, missing: Missing) {
    super(owner);
    this.missing = missing;
  }
}

/**
 * Notes that the running code has read something that may yet come. If that code then throws, it
 * is not reported, but runs again when the wait is over.
 */
export function notYet(missing: Missing): void {
  if (running.owner && untrack(missing)) new EarlyRead(running.owner, missing);
}

/** What the last run of an owner read too early and is still missing, if anything. */
export function awaitedBy(owner: Owner | undefined): unknown {
  for (let child = owner?.newestChild; child; child = child.olderSibling) {
    const missing = child instanceof EarlyRead && child.missing();
    if (missing) return missing;
  }
  return undefined;
}
