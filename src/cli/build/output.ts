import { mkdirSync, readdirSync, realpathSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Try_ } from '../../kernel/queue/try.js';
import { entryAt, HTML_FILE } from '../files.js';
import { Misuse } from '../usage.js';
import { stepsTo } from './rules.js';
import { isWithin } from './site.js';
import { filesUnder, linkOrEntryAt, pathsListedIn, Swap } from './swap.js';

/** Lists the files that a build wrote, which are the only ones that the next may delete. */
const MANIFEST = '.attune-build.json';
/** The name of a build's work folder, before the number of its process. */
const WORK = '.attune-draft-';

/** The output folders that this process is writing. */
const inUse = new Set<string>();

/** Whether a path is one that builds keep for themselves. */
export function isBuildsOwn(path: string): boolean {
  return path === MANIFEST || path.includes(WORK);
}

/** The output folder. A build is written to a draft inside it, and moved in when it is whole. */
export class Output {
  readonly draft: string;
  readonly #folder: string;
  readonly #work: string;
  /** Whether a file that no build wrote may be one of the author's pages. */
  readonly #isInSource: boolean;
  /** The topmost folder that had to be made. */
  readonly #made?: string;

  constructor(folder: string, source: string) {
    this.#folder = folder;
    this.#isInSource = isWithin(source, folder);
    this.#work = join(folder, WORK + process.pid);
    this.draft = join(this.#work, 'new');
    this.#made = mkdirSync(folder, { recursive: true });
    this.#undoKilledBuilds();
    mkdirSync(this.draft, { recursive: true });
    inUse.add(folder);
    process.on('exit', this.close);
  }

  /** Moves the draft's files in, and deletes those of the last build that this one lacks. */
  commit(paths: string[]): void {
    this.#refuseTwins(paths);
    const swap = new Swap(this.#folder, this.#work);
    const last = new Set(pathsListedIn(join(this.#folder, MANIFEST)));
    const current = new Set(paths);
    const outdated = [...last].filter((path) => !current.has(path));
    const clashes = clashTest(paths);
    for (const path of outdated.filter(clashes)) swap.delete(path);
    for (const path of paths) this.#refuseObstacle(path, last);

    const manifest = JSON.stringify({ files: paths.toSorted() }, null, 2);
    writeFileSync(join(this.draft, MANIFEST), `${manifest}\n`);
    // Pages go last, so that a server never has one without its script.
    const isPage = (path: string): number => Number(HTML_FILE.test(path));
    swap.moveIn(this.draft, [...paths.toSorted((a, b) => isPage(a) - isPage(b)), MANIFEST]);
    for (const path of outdated) if (!clashes(path)) swap.delete(path);
    swap.complete();
  }

  /** Removes the draft. Unless a commit has gone through, all is then as it was. */
  readonly close = (): void => {
    process.off('exit', this.close);
    inUse.delete(this.#folder);
    new Swap(this.#folder, this.#work).close();
    let folder = this.#folder;
    while (this.#made && isWithin(this.#made, folder) && readdirSync(folder).length === 0) {
      rmdirSync(folder);
      folder = dirname(folder);
    }
  };

  #undoKilledBuilds(): void {
    for (const entry of readdirSync(this.#folder, { withFileTypes: true })) {
      if (!entry.name.startsWith(WORK) || !entry.isDirectory()) continue;
      const pid = Number(entry.name.slice(WORK.length));
      if (pid === process.pid ? inUse.has(this.#folder) : isRunning(pid)) {
        throw new Misuse(
          `Another build is writing ${this.#folder}. Wait for it, or delete ${entry.name} there if none is.`,
        );
      }
      new Swap(this.#folder, join(this.#folder, entry.name)).close();
    }
  }

  /** On a disk that ignores letter case, one of two files has replaced the other in the draft. */
  #refuseTwins(paths: string[]): void {
    const seen = new Map<string, string>();
    const idOf = (path: string): string => realpathSync.native(join(this.draft, path));
    for (const path of paths) {
      const twin = seen.get(foldCase(path));
      if (twin && idOf(twin) === idOf(path)) {
        throw new Misuse(`${twin} and ${path} are one file on the output's disk. Rename one.`);
      }
      seen.set(foldCase(path), path);
    }
  }

  #refuseObstacle(path: string, last: Set<string>): void {
    const file = join(this.#folder, path);
    const entry = linkOrEntryAt(file);
    const folders = stepsTo(path)
      .slice(0, -1)
      .map((step) => join(this.#folder, step));
    const obstacle = entry?.isDirectory()
      ? filesUnder(file).map((inner) => join(file, inner))[0]
      : folders.find((folder) => !this.#canHoldFiles(folder));
    if (obstacle) throw new Misuse(`${obstacle} is in the way of the site's files. Move it.`);
    if (entry && !entry.isDirectory() && this.#isInSource && !last.has(path)) {
      throw new Misuse(
        `${file} is in the site's folder, and no build wrote it. Name another output folder, or delete the file if it is not yours.`,
      );
    }
  }

  #canHoldFiles(folder: string): boolean {
    const entry = linkOrEntryAt(folder);
    if (!entry?.isSymbolicLink()) return !entry || entry.isDirectory();
    return Boolean(entryAt(folder)?.isDirectory()) && isWithin(this.#folder, realpathSync(folder));
  }
}

/**
 * Tells whether an old file must go before the new ones come: if it needs a file where they need
 * a folder or the reverse, or spells a name of theirs in another case, which a disk may ignore.
 */
function clashTest(paths: string[]): (old: string) => boolean {
  const namesIn = (path: string): string[] =>
    stepsTo(path).map((step) => (step === path ? step : `${step}/`));
  const keyOf = (name: string): string => foldCase(name.replace(/\/$/, ''));
  const spellings = new Map(paths.flatMap(namesIn).map((name) => [keyOf(name), name]));
  return (old) => namesIn(old).some((name) => (spellings.get(keyOf(name)) ?? name) !== name);
}

function foldCase(path: string): string {
  return path.normalize().toLowerCase();
}

function isRunning(pid: number): boolean {
  if (!(pid > 0)) return false;
  const [, error] = Try_.sync(() => process.kill(pid, 0));
  return !error || (error as NodeJS.ErrnoException).code === 'EPERM';
}
