import { refuse } from '../queue/report.js';
import { Cell } from './cell.js';
import { plainOf, reactive } from './reactive.js';
import { Signal } from './signal.js';

/**
 * A signal of reactive rows. Its readers wake when rows come, go or move, and the readers of a
 * row's field when that field changes.
 *
 * @example
 * const todos = new List([{ title: 'Tea', done: false }]);
 * todos.push({ title: 'Milk', done: false });
 * todos.modify(0, { done: true });
 */
export class List<Row> extends Signal<Row[]> {
  constructor(rows: Iterable<Row> = []) {
    super(new Cell(reactive([...plainOf(rows)])));
  }

  /** The rows, as a reactive array. */
  override get value(): Row[] {
    const rows = super.value;
    // Subscribes to the array's content as well as to which array it is.
    void rows.length;
    return rows;
  }

  override set value(rows: Row[]) {
    this.replace(rows);
  }

  get #rows(): Row[] {
    return this.node.value as Row[];
  }

  /** Adds rows at the end, and returns the new length. */
  push(...rows: Row[]): number {
    // One by one, as spreading very many rows a second time would overflow the stack.
    const plain = plainOf(this.#rows);
    for (const row of rows) plain.push(plainOf(row));
    // Pushing nothing to the proxy wakes its readers, once for all the rows.
    return rows.length ? this.#rows.push() : plain.length;
  }

  /** Removes the last row, and returns it. */
  pop(): Row | undefined {
    return this.#rows.pop();
  }

  /** Removes the first row, and returns it. */
  shift(): Row | undefined {
    return this.#rows.shift();
  }

  /** Adds rows at the start, and returns the new length. */
  unshift(...rows: Row[]): number {
    return this.#rows.unshift(...rows);
  }

  /** Removes `count` rows from `start` on, puts `rows` there, and returns the removed ones. */
  splice(start: number, count: number = Infinity, ...rows: Row[]): Row[] {
    return this.#rows.splice(start, count, ...rows);
  }

  /** Removes the rows from `start` up to `end`, and returns them. An array's `slice` only copies. */
  slice(start = 0, end?: number): Row[] {
    return this.splice(start, plainOf(this.#rows).slice(start, end).length);
  }

  /** Exchanges two rows. */
  swap(first: number, second: number): void {
    [this.#rows[first], this.#rows[second]] = [this.#at(second), this.#at(first)];
  }

  /** Copies the fields of `patch` into a row. A row that is not an object is replaced. */
  modify(index: number, patch: Partial<Row>): void {
    const row = this.#at(index);
    if (typeof row === 'object' && row) Object.assign(row, patch);
    else this.#rows[index] = patch as Row;
  }

  /** Puts other rows in place of all. */
  replace(rows: Iterable<Row>): void {
    (this.node as Cell<Row[]>).write(reactive([...plainOf(rows)]));
  }

  /** Sorts the rows in place. */
  sort(compare?: (left: Row, right: Row) => number): this {
    this.#rows.sort(compare);
    return this;
  }

  /** Reverses the rows in place. */
  reverse(): this {
    this.#rows.reverse();
    return this;
  }

  #at(index: number): Row {
    const rows = plainOf(this.#rows);
    if (!(index in rows)) refuse(`The list has no row ${index}. Its length is ${rows.length}.`);
    return reactive(rows[index]);
  }
}
