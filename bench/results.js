import { casesIn } from './cases.js';
import { BASELINE } from './contenders.js';

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
}

const median = (values) => quantile(values, 0.5);

const RESAMPLES = 2000;
const drawnAgain = (values) => values.map(() => values[Math.floor(Math.random() * values.length)]);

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

  #values(library, caseName, measure) {
    const samples = this.#samples.get(`${library} ${caseName}`);
    return samples?.map((sample) => sample[measure]) ?? [Number.NaN];
  }

  /** The median of a measure, such as 'total', 'script' or 'bytes'. */
  median(library, caseName, measure) {
    return median(this.#values(library, caseName, measure));
  }

  /** The bounds of the middle half of the samples. */
  quartiles(library, caseName, measure) {
    return [0.25, 0.75].map((share) => quantile(this.#values(library, caseName, measure), share));
  }

  /**
   * The time that a library adds to the hand-written page, over the time that a peer adds. The
   * `spread` holds nine in ten of the results when the samples are drawn again at random.
   */
  addedTime(library, peer, caseName) {
    const samples = [library, peer, BASELINE].map((name) => this.#values(name, caseName, 'total'));
    const ratioOf = (lists) => {
      const [own, theirs, base] = lists.map(median);
      return (own - base) / (theirs - base);
    };
    const again = Array.from({ length: RESAMPLES }, () => ratioOf(samples.map(drawnAgain)));
    return { value: ratioOf(samples), spread: [quantile(again, 0.05), quantile(again, 0.95)] };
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
