/**
 * A value or an error, never both.
 *
 * @example
 * const [value, error]: Outcome<number> = Try_.sync(() => 1);
 */
export type Outcome<T> = [value: T, error: undefined] | [value: undefined, error: Error];

/**
 * Runs a function and gives `[value, error]` instead of throwing.
 *
 * @example
 * const [data, error] = Try_.sync(() => JSON.parse(text));
 */
export const Try_ = {
  /** For a function that returns its result. */
  sync<T>(work: () => T): Outcome<T> {
    try {
      return [work(), undefined];
    } catch (thrown) {
      return failure(thrown);
    }
  },
  /** For a function that promises its result. */
  async async<T>(work: () => T | PromiseLike<T>): Promise<Outcome<T>> {
    try {
      return [await work(), undefined];
    } catch (thrown) {
      return failure(thrown);
    }
  },
};

/** `throw undefined` must still read as a failure to `if (error)`. */
function failure(thrown: unknown): Outcome<never> {
  return [undefined, (thrown || new Error(String(thrown))) as Error];
}
