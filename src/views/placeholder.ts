/** A promise, with what to show if it takes long. */
export class Placeholder {
  readonly promise: PromiseLike<unknown>;
  readonly content: unknown;
  readonly ms: number;

  constructor(promise: PromiseLike<unknown>, content: unknown, ms: number) {
    this.promise = promise;
    this.content = content;
    this.ms = ms;
  }
}

/**
 * For a hole: shows what a promise gives, and `content` meanwhile if that takes over `ms`
 * milliseconds.
 *
 * @example
 * html`<p>${withPlaceholder(loadName(), 'Loading…')}</p>`;
 */
export function withPlaceholder(
  promise: PromiseLike<unknown>,
  content: unknown,
  ms = 200,
): Placeholder {
  return new Placeholder(promise, content, ms);
}
