import { casesIn } from './cases.js';
import { BASELINE } from './contenders.js';

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The samples of a run, and the figures drawn from them. A figure that was not measured is NaN. */
export class Results {
  #samples = new Map();
  #failures = new Map();

  add(library, caseName, sample) {
    const key = `${library} ${caseName}`;
    this.#samples.set(key, [...(this.#samples.get(key) ?? []), sample]);
  }

  fail(library, caseName, error) {
    const key = `${library} ${caseName}`;
    this.#samples.delete(key);
    this.#failures.set(key, error.message.split('\n')[0]);
  }

  hasFailed(library, caseName) {
    return this.#failures.has(`${library} ${caseName}`);
  }

  hasRun(library, caseName) {
    return this.#samples.has(`${library} ${caseName}`) || this.hasFailed(library, caseName);
  }

  /** A line for each failure. */
  get failures() {
    return [...this.#failures].map(([key, message]) => `${key}: ${message}`);
  }

  /** The median of a measure: 'total', 'script' or 'bytes'. */
  median(library, caseName, measure) {
    const samples = this.#samples.get(`${library} ${caseName}`);
    return samples ? median(samples.map((sample) => sample[measure])) : Number.NaN;
  }

  /** The time against hand-written code. The added millisecond keeps tiny times from ruling. */
  ratio(library, caseName, measure) {
    const [own, base] = [library, BASELINE].map((name) => this.median(name, caseName, measure));
    return (own + 1) / (base + 1);
  }

  /** The geometric mean of the ratios of all the table's operations. */
  tableMean(library, measure) {
    const ratios = casesIn('table').map((name) => this.ratio(library, name, measure));
    return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  }
}
