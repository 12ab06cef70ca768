import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { unpack } from './packing.js';

/** The version of the stored format. docs/storage-format.md describes it. */
const FORMAT = 1;

/** What a write says about itself. */
export interface Stamp {
  /** The site's own version of the value. */
  version: number;
  time: number;
  /** The paths of the default's fields that the value lacks on purpose. */
  deleted?: string[][];
}

/** The JSON that is stored. */
export interface Envelope extends Stamp {
  format: number;
  value: unknown;
}

let lastTime = 0;

/** The time for a write. Those of one millisecond differ by a fraction, and so keep their order. */
export function timeNow(): number {
  const now = Date.now();
  lastTime = Math.floor(lastTime) === now ? lastTime + 0.001 : now;
  return lastTime;
}

/** The stamp for a write that is made now. */
export function stampNow(version: number): Stamp {
  return { version, time: timeNow() };
}

/** The text to store for a packed value. */
export function encode(value: unknown, stamp: Stamp): string {
  return JSON.stringify({ format: FORMAT, ...stamp, value });
}

/** What a stored text says about itself. Of a damaged text, any field may be missing. */
export function envelopeOf(text: string | null): Partial<Envelope> {
  const [envelope] = Try_.sync(() => JSON.parse(text ?? ''));
  return envelope ?? {};
}

/** The value in an envelope. Throws if there is none that this release can read. */
export function valueIn({ format, value }: Partial<Envelope>): unknown {
  const found = format === FORMAT ? unpack(value) : undefined;
  return found === undefined ? refuse('It is not in the stored format.') : found;
}

/** Whether a later release of Attune wrote this, or a later one of the site than `version`. */
export function isNewerRelease(stored: Partial<Envelope>, version: number): boolean {
  return (stored.format ?? 0) > FORMAT || (stored.version ?? 0) > version;
}

/** Whether what is stored was written after `time`. */
export function isLater({ time: storedTime = 0 }: Partial<Stamp>, time: number): boolean {
  // A time in the future only shows that the clock has been set back.
  return storedTime > time && storedTime < Date.now() + 1;
}
