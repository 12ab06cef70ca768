/** The state's side of a two-way binding. */
export interface Accessor {
  read(): unknown;
  write(value: unknown): void;
}
