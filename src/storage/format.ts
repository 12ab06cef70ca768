import { refuse } from '../queue/report.js';
import { Try_ } from '../queue/try.js';
import { unpack } from './packing.js';

/** The version of the stored format. docs/storage-format.md describes each. */
const FORMAT = 1;

/** What a write says about itself. */
export interface Stamp {
  /** The site's own version of the value. */
  version: number;
  time: number;
}

/** The JSON that is stored. */
export interface Envelope extends Stamp {
  format: number;
  value: unknown;
}

let lastTime = 0;

/** Stamps a write. Those of one millisecond differ by a fraction, so that they keep their order. */
export function stampNow(version: number): Stamp {
  const now = Date.now();
  lastTime = Math.floor(lastTime) === now ? lastTime + 0.001 : now;
  return { version, time: lastTime };
}

/** The text to store for a packed value. */
export function encode(value: unknown, stamp: Stamp): string {
  return JSON.stringify({ format: FORMAT, ...stamp, value });
}

/** What a stored text says about itself, as far as it can be read. */
export function envelopeOf(text: string | null): Envelope {
  return Try_.sync(() => JSON.parse(text!))[0] ?? {};
}

/** The value in an envelope. Throws if there is none that this release can read. */
export function valueIn({ format, value }: Envelope): unknown {
  const found = format === FORMAT ? unpack(value) : undefined;
  return found === undefined ? refuse('It is not in the stored format.') : found;
}

/** Whether a later release of Attune, or of the site, wrote this. */
export function isNewerRelease(stored: Envelope, version: number): boolean {
  return stored.format > FORMAT || stored.version > version;
}

/** Whether a stored text must stay in place of a write. */
export function outranks(text: string | null, { version, time }: Stamp): boolean {
  const stored = envelopeOf(text);
  // A time in the future only shows that the clock has been set back.
  return isNewerRelease(stored, version) || (stored.time > time && stored.time < Date.now() + 1);
}
