import { secondsOfCpu } from '../cpu-limit.js';
import { isUnknown, type Place, ScriptFailure } from './failure.js';

const MOST_PASSES = 100_000_000;
/** For a loop whose turns are slow. It is less than a page may take, since only this knows the line. */
const MOST_SECONDS_TO_START = 30;
const PASSES_BETWEEN_LOOKS = 1024;

class UnknownValue {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}

/** What the code of one page's scripts calls, once `instrument` has been over it. */
export class Watch {
  /** The last loop, `await` or `throw` that a script has come to. */
  readonly place: Place;
  /** Stays set, though a script may catch it. */
  endless?: ScriptFailure;
  /** While the scripts start, the processor time by which they must be done. */
  deadline = secondsOfCpu() + MOST_SECONDS_TO_START;
  globals: object = {};
  #passes = 0;

  constructor({ file, line, column }: Place) {
    this.place = { file, line, column };
  }

  pass(file: string, line: number, column: number): void {
    const { place } = this;
    place.file = file;
    place.line = line;
    place.column = column;
    const isTimeToLook = ++this.#passes % PASSES_BETWEEN_LOOKS === 0;
    if (this.#passes > MOST_PASSES || (isTimeToLook && secondsOfCpu() > this.deadline)) {
      this.endless ??= new ScriptFailure(place, 'The script never ends. Check this loop.');
    }
    if (this.endless) throw this.endless;
  }

  /** Makes what a classic script has declared global, for those that follow. */
  share(declared: object): void {
    Object.defineProperties(this.globals, Object.getOwnPropertyDescriptors(declared));
  }

  /** One unknown value for `provide()`, such as the time, does not keep the others from being drawn. */
  attempt(evaluate: () => unknown): unknown {
    try {
      return evaluate();
    } catch (error) {
      if (isUnknown(error)) return new UnknownValue(error);
      throw error;
    }
  }

  /** Has each value whose `attempt` has failed throw when it is read. */
  known(names: object): object {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(names))) {
      if (!(value instanceof UnknownValue)) continue;
      const get = (): never => {
        throw value.error;
      };
      Object.defineProperty(names, name, { get });
    }
    return names;
  }
}
