/** Why a component stays with Alpine. */
export class Reason extends Error {
  /** Where the cause is, as `file:line`. */
  place?: string;
}

/** Gives up on the component at hand, which then stays whole. */
export function keep(reason: string): never {
  throw new Reason(reason);
}

/** Does some work, and gives the reason if it gave up. */
export function reasonFrom(work: () => void): Reason | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Reason) return error;
    throw error;
  }
}

/** Does some work, and says where it was if it gives up. */
export function at<T>(place: () => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Reason) error.place ??= place();
    throw error;
  }
}
