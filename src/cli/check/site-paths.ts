// Where a URL that starts from the root leads on disk.
import { realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isWithin, Site } from '../build/site.js';
import { entryAt, isFile, pathsFor } from '../files.js';
import { isAttuneUrl } from '../read/page-scripts.js';
import type { Source } from '../source.js';

/** For a site whose address is given. Its root is the folder that holds the page, of those named. */
export function pathsAt(address: URL, page: string, named: string[]): typeof pathsFor {
  const folders = [...named, '.'].filter((path) => entryAt(path)?.isDirectory());
  const holdsPage = (folder: string): boolean => isWithin(resolve(folder), resolve(page));
  const folder = resolve(folders.find(holdsPage) ?? dirname(page));
  const site = new Site(realpathSync(folder), address.pathname);
  const inSite = (file: string): string =>
    isWithin(folder, resolve(file)) ? join(site.root, relative(folder, file)) : file;
  return (url, file, base) => site.pathsFor(url, inSite(file), base);
}

/** A page that loads /shop/js/attune.min.js from its file js/attune.min.js is served at /shop/. */
export function subPathOf(page: Source): string | undefined {
  const urls = page.valuesOf('script', 'src');
  const url = urls.find((url) => /^\/(?!\/)/.test(url) && isAttuneUrl(url)) ?? '';
  const slashes = Array.from(url.matchAll(/\//g), ({ index }) => index);
  const start = slashes.find((index) => pathsFor(url.slice(index), page.file)?.some(isFile));
  return start ? url.slice(0, start + 1) : undefined;
}

/** For a site that seems to be served at a sub-path. As that is a guess, the root is tried too. */
export function pathsUnder(subPath: string): typeof pathsFor {
  const fromRoot = (url: string): string =>
    url.startsWith(subPath) ? url.slice(subPath.length - 1) : url;
  return (url, file, base = '') => {
    const paths = pathsFor(url, file, base);
    return (
      paths && [...new Set([...paths, ...(pathsFor(fromRoot(url), file, fromRoot(base)) ?? [])])]
    );
  };
}
