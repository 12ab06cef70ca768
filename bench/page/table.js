import { expectSame, rest, settle, time } from './clock.js';

const WORDS = [
  ['quiet', 'bright', 'narrow', 'ancient', 'hollow', 'brisk', 'gentle'],
  ['amber', 'teal', 'crimson', 'olive', 'slate'],
  ['harbour', 'lantern', 'meadow', 'kettle', 'bridge', 'orchard', 'anvil', 'sail', 'owl'],
];

const labelOf = (id) => WORDS.map((words) => words[id % words.length]).join(' ');

/**
 * A library's table beside a model of what it must show. Each operation changes the model at once,
 * and returns the function that has the library do the same, so that only that is timed.
 */
export class Table {
  rows = [];
  #selected = 0;
  #lastId = 0;

  constructor(root, app) {
    this.root = root;
    this.app = app;
  }

  replace(count) {
    this.rows = [];
    const items = this.#add(count);
    return () => this.app.replace(items);
  }

  append(count) {
    const items = this.#add(count);
    return () => this.app.append(items);
  }

  clear() {
    this.rows = [];
    return () => this.app.clear();
  }

  update(indexes) {
    for (const index of indexes) this.rows[index].label += ' !!!';
    return () => this.app.update(indexes);
  }

  swap(a, b) {
    [this.rows[a], this.rows[b]] = [this.rows[b], this.rows[a]];
    return () => this.app.swap(a, b);
  }

  /** Selects a row near the top, and never the one that is selected already. */
  select() {
    const index = this.rows[1].id === this.#selected ? 2 : 1;
    this.#selected = this.rows[index].id;
    return this.#click(index, 1);
  }

  remove(index) {
    const click = this.#click(index, 2);
    this.rows.splice(index, 1);
    return click;
  }

  /** Brings the table to `count` rows, untimed. Rows that are there already serve again. */
  async fill(count) {
    const missing = count - this.rows.length;
    if (missing === 0) return;
    const act = missing === 1 ? this.append(1) : this.replace(count);
    act();
    await settle();
    this.check();
  }

  async time(act) {
    await rest();
    return time(act, () => this.check());
  }

  /** Compares each row with the model, and sees that a key keeps its own element for life. */
  check() {
    const nodes = this.root.querySelectorAll('tr');
    expectSame(nodes.length, this.rows.length, 'The number of rows');
    this.rows.forEach((row, index) => {
      const node = nodes[index];
      const isSelected = row.id === this.#selected;
      expectSame(node.textContent, `${row.id}${row.label}×`, `The text of row ${index}`);
      expectSame(node.className, isSelected ? 'danger' : '', `The class of row ${index}`);
      expectSame((row.node ??= node) === node, true, `That row ${index} kept its element`);
    });
  }

  #add(count) {
    return Array.from({ length: count }, () => {
      const id = ++this.#lastId;
      this.rows.push({ id, label: labelOf(id), node: undefined });
      return { id, label: labelOf(id) };
    });
  }

  #click(index, cell) {
    const link = this.rows[index].node.cells[cell].querySelector('a');
    return () => link.click();
  }
}
