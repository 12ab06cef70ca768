import { Cell } from '../../kernel/signals/cell.js';

/** The reactive `pending` and `error` of something that has work under way. */
export class Activity {
  readonly pending = new Cell(false);
  readonly error = new Cell<unknown>(undefined);
  #tasks = 0;

  /** Counts a task in. */
  begin(): void {
    this.#tasks++;
    this.pending.write(true);
  }

  /** Counts a task out. */
  end(): void {
    this.#tasks--;
    this.pending.write(this.#tasks > 0);
  }

  /** Is pending until `work` settles, and keeps its error. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    this.begin();
    try {
      return await work();
    } catch (error) {
      this.error.write(error);
      throw error;
    } finally {
      this.end();
    }
  }
}
