import type { Stats } from 'node:fs';
import { type FSWatcher, watch } from 'chokidar';
import { entryAt } from '../files.js';

const POLL_MS = 100;
/** An export writes many files, which are to show together. */
const QUIET_MS = 60;
const MOST_FILES = 1000;

interface Followed {
  stamp: string;
  /** There is none while the file is missing. */
  watcher?: FSWatcher;
  changedAt: number;
}

/**
 * Follows the files that a browser has been shown, and no others, so a large site costs no more
 * than a small one. It polls by path, which outlasts a folder that is deleted and written again.
 */
export class Changes {
  /** The one that was used longest ago comes first. */
  readonly #files = new Map<string, Followed>();
  readonly #onChange: () => void;
  #soon?: NodeJS.Timeout;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    // chokidar would wait for a missing file by watching its folder, which may go too.
    setInterval(() => {
      for (const [file, { watcher }] of this.#files) if (!watcher) this.#check(file);
    }, POLL_MS).unref();
  }

  /** @param readAt A time before the file was read. It may have been saved since. */
  follow(file: string, readAt: number): void {
    const known = this.#files.get(file);
    this.#files.delete(file);
    const isStale = (entryAt(file)?.ctimeMs ?? 0) > readAt;
    this.#files.set(file, known ?? { stamp: isStale ? '' : stampOf(file), changedAt: 0 });
    this.#check(file, readAt);
    if (this.#files.size <= MOST_FILES) return;
    const [[oldest, { watcher }]] = this.#files;
    watcher?.close();
    this.#files.delete(oldest);
  }

  /** Follows all files of a folder but those that `ignores` is true for. */
  followFolder(folder: string, ignores: (file: string, entry?: Stats) => boolean): void {
    const options = { ignored: ignores, ignoreInitial: true, followSymlinks: false };
    watch(folder, options)
      .on('all', (event, file) => {
        if (event.endsWith('Dir')) return;
        if (!this.#files.has(file)) this.#files.set(file, { stamp: '', changedAt: 0 });
        this.#check(file);
      })
      .on('error', (error) => console.log(`Some saves will not show by themselves. ${error}`));
  }

  /** The files that have changed after a time. */
  since(time: number): string[] {
    return [...this.#files].filter(([, { changedAt }]) => changedAt > time).map(([file]) => file);
  }

  /** @param readAt When a request began that has read the file as it is now, if one has. */
  #check(file: string, readAt?: number): void {
    const followed = this.#files.get(file);
    if (!followed) return;
    const entry = entryAt(file);
    if (entry?.isFile()) {
      const recheck = (): void => this.#check(file);
      followed.watcher ??= watch(file, { usePolling: true, interval: POLL_MS })
        .on('raw', recheck)
        .on('all', recheck)
        .on('error', recheck);
    } else {
      followed.watcher?.close();
      followed.watcher = undefined;
    }
    const stamp = stampOf(file);
    if (stamp === followed.stamp) return;
    followed.stamp = stamp;
    // The page that is being served has this change already.
    const isSeen = readAt !== undefined && entry !== undefined && entry.ctimeMs <= readAt;
    followed.changedAt = isSeen ? readAt : Date.now() + 1;
    clearTimeout(this.#soon);
    this.#soon = setTimeout(this.#onChange, QUIET_MS);
  }
}

function stampOf(file: string): string {
  const entry = entryAt(file);
  return entry?.isFile() ? `${entry.ino} ${entry.size} ${entry.ctimeMs}` : 'missing';
}
