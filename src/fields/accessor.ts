/**
 * The state's side of a two-way binding.
 *
 * @example
 * const name: Accessor = { read: () => user.name, write: (value) => (user.name = value) };
 */
export interface Accessor {
  read(): unknown;
  write(value: unknown): void;
}
