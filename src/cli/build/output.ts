import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Try_ } from '../../kernel/queue/try.js';
import { entryAt, HTML_FILE } from '../files.js';
import { Misuse } from '../usage.js';
import { isWithin } from './site.js';

/** Lists the files that a build wrote, which are the only ones that the next may delete. */
export const MANIFEST = '.attune-build.json';

const DRAFT = '.attune-draft-';

/** Whether a folder's name is that of a build in progress. */
export function isDraft(name: string): boolean {
  return name.startsWith('.') && name.includes(DRAFT);
}

/**
 * The output folder. A build is written to a draft folder beside it, and moved in only when it is
 * whole.
 */
export class Output {
  readonly draft: string;
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
    let parent = dirname(folder);
    while (!entryAt(parent)) parent = dirname(parent);
    const start = `.${basename(folder)}${DRAFT}`;
    // A build that was killed could not clear up.
    for (const name of readdirSync(parent)) {
      if (name.startsWith(start)) rmSync(join(parent, name), { recursive: true, force: true });
    }
    this.draft = mkdtempSync(join(parent, start));
    process.on('exit', this.close);
  }

  /** Moves the draft's files in, and deletes those of the last build that this one lacks. */
  commit(paths: string[]): void {
    const current = new Set(paths);
    const outdated = new Set(this.#lastBuild().filter((path) => !current.has(path)));
    const inTheWay = paths.flatMap((path) => this.#obstaclesTo(path));
    const foreign = inTheWay.find((path) => !outdated.has(path));
    if (foreign) {
      throw new Misuse(
        `${join(this.#folder, foreign)} is in the way of the site's files. Move it.`,
      );
    }
    // Listed first, so that a build that breaks off here still knows its files next time.
    this.#record([...paths, ...outdated]);
    for (const path of inTheWay) this.#delete(path);
    // Pages go last, so that a server never has one without its script.
    const isPage = (path: string): number => Number(HTML_FILE.test(path));
    for (const path of paths.toSorted((a, b) => isPage(a) - isPage(b))) this.#moveIn(path);
    for (const path of outdated) this.#delete(path);
    this.#record(paths);
  }

  /** Removes the draft. */
  readonly close = (): void => {
    process.off('exit', this.close);
    rmSync(this.draft, { recursive: true, force: true, maxRetries: 3 });
  };

  #lastBuild(): string[] {
    const [files] = Try_.sync(
      () => JSON.parse(readFileSync(join(this.#folder, MANIFEST), 'utf8')).files,
    );
    return Array.isArray(files) ? files.filter((path) => typeof path === 'string') : [];
  }

  #record(paths: string[]): void {
    writeFileSync(
      join(this.draft, MANIFEST),
      `${JSON.stringify({ files: paths.toSorted() }, null, 2)}\n`,
    );
    this.#moveIn(MANIFEST);
  }

  /** The files that stand where a path needs a folder, or lie in a folder where it needs a file. */
  #obstaclesTo(path: string): string[] {
    const entryOf = (other: string) => entryAt(join(this.#folder, other));
    if (entryOf(path)?.isDirectory()) {
      return readdirSync(join(this.#folder, path), { recursive: true, encoding: 'utf8' })
        .map((inner) => `${path}/${inner.replaceAll('\\', '/')}`)
        .filter((inner) => !entryOf(inner)?.isDirectory());
    }
    const steps = path.split('/');
    const folders = steps.slice(1).map((_step, index) => steps.slice(0, index + 1).join('/'));
    return folders.filter((folder) => entryOf(folder)?.isFile() || this.#leadsOut(folder));
  }

  #leadsOut(path: string): boolean {
    const [real] = Try_.sync(() => realpathSync(join(this.#folder, path)));
    return real !== undefined && !isWithin(this.#folder, real);
  }

  #moveIn(path: string): void {
    const [from, to] = [join(this.draft, path), placeIn(this.#folder, path)];
    if (entryAt(to)?.isDirectory()) rmSync(to, { recursive: true });
    try {
      renameSync(from, to);
    } catch (error) {
      // The folder is on another disk than its neighbours, as in a container.
      if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
      copyFileSync(from, to);
    }
  }

  #delete(path: string): void {
    const file = join(this.#folder, path);
    if (!entryAt(file)?.isFile() || this.#leadsOut(dirname(path))) return;
    rmSync(file);
    for (let folder = dirname(file); folder !== this.#folder; folder = dirname(folder)) {
      if (readdirSync(folder).length > 0) break;
      rmdirSync(folder);
    }
  }
}

/** The file at a path in a folder, with the folders on the way made. */
export function placeIn(folder: string, path: string): string {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  return file;
}
