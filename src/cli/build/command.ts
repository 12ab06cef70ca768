import { constants } from 'node:os';
import { BrokenSite, Misuse, type Options } from '../usage.js';
import { build } from './build.js';

/** `attune build`: builds a folder, and gives the exit code. */
export async function buildCommand([from, extra]: string[], options: Options): Promise<number> {
  const { out } = options;
  if (!from) throw new Misuse("The folder is missing. Name the one that holds the site's pages.");
  if (extra) throw new Misuse('build takes one folder. Put a name with spaces in quotes.');
  if (!out) throw new Misuse('--out is missing. Name the folder to write, such as dist.');
  // A handler cannot run while the files are being moved in, and an exit clears up the draft.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  try {
    await build({ ...options, from, out });
    return 0;
  } catch (error) {
    if (!(error instanceof BrokenSite)) throw error;
    console.log(error.message);
    return 1;
  }
}
