import picomatch from 'picomatch';
import { Misuse } from '../usage.js';

/**
 * What becomes of a file. One that is `private` is published only if the site loads it, and one
 * that is `barred` not even then.
 */
export type Verdict = 'public' | 'private' | 'barred';

const SECRET = /^\.(env.*|git)$/i;
const READ_BY_HOSTS =
  /^\.(well-known|ht(access|passwd|digest|groups?)|user\.ini|nojekyll|domains|assetsignore)$/i;
const OF_PACKAGES =
  /^(package(-lock)?\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|.+\.lock)$/i;
const OF_EDITORS = /^(_pgbackup|_pginfo|pinegrow\.json)$|(\.bsdesign|\.bak|~)$/i;

/** Whether a path is, or lies in, something that only `--keep` publishes. */
export function isSecret(path: string): boolean {
  return path.split(/[/\\]/).some((name) => SECRET.test(name));
}

/** The folders on the way to a path, from the top down, and then the path. */
export function stepsTo(path: string): string[] {
  const names = path.split('/');
  return names.map((_name, index) => names.slice(0, index + 1).join('/'));
}

/** Which files of a folder are published, going by their paths alone. */
export class Rules {
  readonly #keep: Glob[];
  readonly #exclude: Glob[];

  constructor({ keep = [], exclude = [] }: Partial<Record<'keep' | 'exclude', string | string[]>>) {
    this.#keep = [keep].flat().map(readGlob);
    this.#exclude = [exclude].flat().map(readGlob);
  }

  /**
   * The last word is that of the innermost name that a rule speaks of.
   *
   * @param loaded A private file or folder on the way that the site is known to load.
   */
  verdictOn(path: string, loaded = ''): Verdict {
    let verdict: Verdict = 'public';
    let isInKept = false;
    for (const step of stepsTo(path)) {
      const name = step.slice(step.lastIndexOf('/') + 1);
      // A bare name, such as *.md, is not looked for in what is left out.
      const keeps = this.#keep.filter(({ isName }) => !isName || verdict === 'public');
      if (this.#exclude.some(({ matches }) => matches(step))) verdict = 'barred';
      else if (keeps.some(({ matches }) => matches(step))) [verdict, isInKept] = ['public', true];
      else if (SECRET.test(name)) verdict = 'barred';
      else if (verdict === 'public' && !isInKept && step.length > loaded.length) {
        if (isPrivate(name, step)) verdict = 'private';
      }
    }
    return verdict;
  }

  /** Whether a path is a link to a secret, and `--keep` does not name it. */
  hidesSecret(path: string, realPath: string): boolean {
    if (!isSecret(realPath) || isSecret(path)) return false;
    return !stepsTo(path).some((step) => this.#keep.some(({ matches }) => matches(step)));
  }

  /** Whether `--keep` may name something in a folder that is left out. */
  mayKeepIn(folder: string): boolean {
    return this.#keep.some(
      ({ isName, base }) =>
        !isName && (!base || stepsTo(base).includes(folder) || stepsTo(folder).includes(base)),
    );
  }
}

function isPrivate(name: string, path: string): boolean {
  if (name.startsWith('.')) return !READ_BY_HOSTS.test(name);
  // A package that is published is whole.
  if (OF_PACKAGES.test(name)) return !path.includes('node_modules/');
  return name.toLowerCase() === 'node_modules' || OF_EDITORS.test(name);
}

interface Glob {
  /** With no slash it matches a name at any depth, as in .gitignore. */
  isName: boolean;
  /** The folders that it starts with. */
  base: string;
  matches(path: string): boolean;
}

function readGlob(typed: string): Glob {
  const trimmed = String(typed).replace(/\/+$/, '');
  const glob = trimmed.replace(/^\.?\//, '');
  if (!glob || /^(!|\.\.?(\/|$))/.test(glob)) {
    throw new Misuse(
      `"${typed}" names nothing in the site's folder. Use a path from there, such as drafts or "img/*.psd".`,
    );
  }
  const isName = !trimmed.includes('/');
  const isMatch = picomatch(isName ? `**/${glob}` : glob, { dot: true });
  return { isName, base: picomatch.scan(glob).base, matches: (path) => isMatch(path) };
}
