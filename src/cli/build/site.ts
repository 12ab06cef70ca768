import { realpathSync } from 'node:fs';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { entryAt, isFile, pathsFor } from '../files.js';
import { isSecret } from './rules.js';

/** Stands for wherever the site will be served. No such host can exist. */
export const ORIGIN = 'https://site.invalid';

/** Whether a path is a folder, or lies within it. */
export function isWithin(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A folder as a server would serve it. A file's path is relative to the folder, with `/`. */
export class Site {
  /** The real path of the folder. */
  readonly root: string;
  /** The path of the URL at which the folder is served, with a slash at each end. */
  readonly mount: string;
  /** Whether the mount is more than a guess, so that a URL may start from it. */
  readonly isMountKnown: boolean;

  constructor(root: string, mount = '/', isMountKnown = false) {
    this.root = root;
    this.mount = mount;
    this.isMountKnown = isMountKnown;
  }

  urlOf(path: string): URL {
    return new URL(this.mount + path.split('/').map(encodeURIComponent).join('/'), ORIGIN);
  }

  /** The path that a URL asks for, if it is one of the site's. There need be no such file. */
  pathOf({ origin, pathname }: URL): string | undefined {
    if (origin !== ORIGIN || !`${pathname}/`.startsWith(this.mount)) return undefined;
    const encoded = pathname.slice(this.mount.length);
    // A stray % is part of the name.
    const path = Try_.sync(() => decodeURIComponent(encoded))[0] ?? encoded;
    if (!isWithin(this.root, join(this.root, path))) return undefined;
    // An encoded slash may have hidden a step up.
    return posix.normalize(`/${path.replaceAll(sep, '/')}`).slice(1);
  }

  /** As `pathOf`, for a URL as it is written. */
  pathFor(url: string, base: URL): string | undefined {
    return URL.canParse(url, base) ? this.pathOf(new URL(url, base)) : undefined;
  }

  /** The path of the file that a static host answers with: that one, a page, or a folder's index. */
  find(path: string | undefined): string | undefined {
    if (path === undefined) return undefined;
    const candidates = [path, `${path}.html`, posix.join(path, 'index.html')];
    return candidates.find((candidate) => this.fileAt(candidate));
  }

  /** The file on disk at a path, unless there is none, it is secret, or it lies outside. */
  fileAt(path: string | undefined): string | undefined {
    if (path === undefined) return undefined;
    const file = join(this.root, path);
    if (!isFile(file)) return undefined;
    const real = realpathSync.native(file);
    const isHidden = isSecret(path) || isSecret(relative(this.root, real));
    return isWithin(this.root, real) && !isHidden ? file : undefined;
  }

  /** As `pathsFor`, but the root is known, and a URL that leads out of it is refused. */
  readonly pathsFor: typeof pathsFor = (url, file, base = '') => {
    const paths = pathsFor(url, file, base);
    if (!paths) return undefined;
    const isRooted = [url, base].some((step) => /^\s*[/\\]/.test(step));
    const page = this.urlOf(relative(this.root, file).replaceAll(sep, '/'));
    const rooted = this.pathOf(new URL(url, new URL(base, page))) ?? '..';
    const path = isRooted ? join(this.root, rooted) : paths[0];
    if (!isWithin(this.root, entryAt(path) ? realpathSync.native(path) : path)) {
      refuse(`${url} leads out of the site's folder. Move the file into it.`);
    }
    return [path];
  };

  /** How a page is to spell the URL of a file: from the root, or from its base. */
  linkTo(path: string, base: URL, isRooted: boolean): string {
    const { pathname } = this.urlOf(path);
    if (isRooted) return pathname;
    return posix.relative(new URL('.', base).pathname, pathname);
  }
}
