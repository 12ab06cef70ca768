import { readdirSync, realpathSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { entryAt } from '../files.js';
import { isBuildsOwn } from './output.js';
import { type Rules, stepsTo } from './rules.js';
import { isWithin } from './site.js';

/** The files of a site that are to be published, and those that are not, by their paths in it. */
export class SiteFiles {
  readonly paths = new Set<string>();
  /** A folder stands for all that it holds. */
  readonly leftOut: string[] = [];
  /** Symbolic links that lead out of the folder, in a circle or nowhere. */
  readonly strayLinks = new Set<string>();
  readonly #root: string;
  readonly #rules: Rules;
  readonly #out: string;

  /** Lists what is public, in a fixed order, without the output folder. */
  constructor(root: string, rules: Rules, out: string) {
    this.#root = root;
    this.#rules = rules;
    this.#out = out;
    this.#visitFolder('', [root], '', this.leftOut);
  }

  /** Adds a private file or folder that the site loads. */
  add(path: string): void {
    this.#visit(path, [this.#root], path, []);
  }

  /** What is left out in the end, with the number of files in it that are published all the same. */
  omissions(): { path: string; kept: number }[] {
    const isWhole = (path: string): boolean => {
      const file = join(this.#root, path);
      if (!entryAt(file)?.isDirectory()) return this.paths.has(path);
      return readdirSync(file).every((name) => isWhole(`${path}/${name}`));
    };
    const kept = new Map(this.leftOut.map((path) => [path, 0]));
    for (const path of this.paths) {
      const top = stepsTo(path).find((step) => kept.has(step));
      if (top) kept.set(top, (kept.get(top) ?? 0) + 1);
    }
    return [...kept]
      .filter(([path, kept]) => kept === 0 || !isWhole(path))
      .map(([path, kept]) => ({ path, kept }));
  }

  #visitFolder(folder: string, above: string[], loaded: string, leftOut: string[]): void {
    for (const name of readdirSync(join(this.#root, folder)).sort()) {
      this.#visit(posix.join(folder, name), above, loaded, leftOut);
    }
  }

  #visit(path: string, above: string[], loaded: string, leftOut: string[]): void {
    const file = join(this.#root, path);
    const entry = entryAt(file);
    const real = entry && realpathSync(file);
    if (isBuildsOwn(path) || (real && isWithin(this.#out, real))) return;
    const isStray = !real || !isWithin(this.#root, real) || above.includes(real);
    const isPublic =
      this.#rules.verdictOn(path, loaded) === 'public' &&
      (isStray || !this.#rules.hidesSecret(path, relative(this.#root, real)));
    if (!isPublic) leftOut.push(path);

    if (isStray) {
      if (isPublic) this.strayLinks.add(path);
    } else if (entry.isDirectory()) {
      if (isPublic || this.#rules.mayKeepIn(path)) {
        this.#visitFolder(path, [...above, real], loaded, isPublic ? leftOut : []);
      }
    } else if (isPublic && entry.isFile()) this.paths.add(path);
  }
}
