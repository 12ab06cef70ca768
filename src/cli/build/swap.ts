import {
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Try_ } from '../../kernel/queue/try.js';
import { stepsTo } from './rules.js';
import { isWithin } from './site.js';

/**
 * Changes the files of a folder so that all can be undone. What that takes is kept on disk, in a
 * work folder, so the next process can undo the changes of one that was killed.
 */
export class Swap {
  readonly #folder: string;
  /** Holds the files that have been replaced or deleted. */
  readonly #old: string;
  /** Lists the files that are new. */
  readonly #journal: string;
  /** Is there once the change is complete. */
  readonly #done: string;
  readonly #work: string;

  constructor(folder: string, work: string) {
    this.#folder = folder;
    this.#work = work;
    this.#old = join(work, 'old');
    this.#journal = join(work, 'added.json');
    this.#done = join(work, 'done');
  }

  delete(path: string): void {
    if (!this.#isOwnFile(path)) return;
    move(join(this.#folder, path), placeIn(this.#old, path));
    this.#removeEmptyFolders(path);
  }

  /** Moves files in from another folder, in their order. */
  moveIn(from: string, paths: string[]): void {
    const added = paths.filter((path) => !this.#isOwnFile(path));
    writeFileSync(this.#journal, JSON.stringify({ files: added }));
    for (const path of paths) {
      const file = placeIn(this.#folder, path);
      if (this.#isOwnFile(path)) {
        // With a second name it can be replaced in one step, so that a server never misses it.
        const [, error] = Try_.sync(() => linkSync(file, placeIn(this.#old, path)));
        if (error) move(file, join(this.#old, path));
      } else if (linkOrEntryAt(file)) removeEmptyTree(file);
      move(join(from, path), file);
    }
  }

  /** From now on there is nothing to undo. */
  complete(): void {
    writeFileSync(this.#done, '');
  }

  /** Undoes the change unless it is complete, and removes the work folder. */
  close(): void {
    if (!linkOrEntryAt(this.#done)) this.#undo();
    // Were the mark to go first, what is left would look like a change to undo.
    for (const path of [this.#journal, this.#old, this.#work]) {
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  #undo(): void {
    for (const path of pathsListedIn(this.#journal)) {
      if (this.#isOwnFile(path)) rmSync(join(this.#folder, path));
      this.#removeEmptyFolders(path);
    }
    rmSync(this.#journal, { force: true });
    for (const path of filesUnder(this.#old)) {
      if (!leadsOut(this.#folder, path)) move(join(this.#old, path), placeIn(this.#folder, path));
    }
  }

  #isOwnFile(path: string): boolean {
    const entry = linkOrEntryAt(join(this.#folder, path));
    return entry?.isDirectory() === false && !leadsOut(this.#folder, path);
  }

  #removeEmptyFolders(path: string): void {
    if (leadsOut(this.#folder, path)) return;
    for (const step of stepsTo(path).slice(0, -1).reverse()) {
      Try_.sync(() => rmdirSync(join(this.#folder, step)));
    }
  }
}

/** The file at a path in a folder, with the folders on the way made. */
export function placeIn(folder: string, path: string): string {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  return file;
}

/** What is at a path, where a symbolic link counts as a file. */
export function linkOrEntryAt(path: string): Stats | undefined {
  return Try_.sync(() => lstatSync(path, { throwIfNoEntry: false }))[0];
}

/** The paths of the files and links in a folder, at any depth. */
export function filesUnder(folder: string): string[] {
  if (!linkOrEntryAt(folder)?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return entry.name;
    return filesUnder(join(folder, entry.name)).map((path) => `${entry.name}/${path}`);
  });
}

/** The `files` of a JSON file. Anyone may have edited it, so only plain paths count. */
export function pathsListedIn(file: string): string[] {
  const [files] = Try_.sync(() => JSON.parse(readFileSync(file, 'utf8')).files);
  if (!Array.isArray(files)) return [];
  return files.filter(
    (path) => typeof path === 'string' && !/(^|[/\\])\.{0,2}([/\\]|$)/.test(path),
  );
}

/** Whether a link on the way to a path leads out of the folder. */
function leadsOut(folder: string, path: string): boolean {
  return stepsTo(path)
    .slice(0, -1)
    .some((step) => {
      const link = join(folder, step);
      if (!linkOrEntryAt(link)?.isSymbolicLink()) return false;
      const [real] = Try_.sync(() => realpathSync(link));
      return !real || !isWithin(folder, real);
    });
}

function removeEmptyTree(folder: string): void {
  for (const name of readdirSync(folder)) removeEmptyTree(join(folder, name));
  rmdirSync(folder);
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // A folder of the output is on another disk, as in a container.
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    rmSync(to, { force: true });
    copyFileSync(from, to);
    rmSync(from);
  }
}
