// Spells an included page's URLs so that they work wherever the site is put.
import { isRelative } from '../../../services/includes/rebase.js';

/**
 * A URL of a page whose base is `base`, as this page must write it. `path` is how this page names
 * that one. What starts at the site's root still does, since a page such as `404.html` is served
 * at any depth.
 */
export function relativeURL(url: string, base: URL, path: string): string {
  if (!isRelative(url, base)) return url;
  const here = new URL(document.baseURI);
  const target = new URL(url, base);
  if (base.origin !== here.origin) return target.href;
  if (startsAtRoot(url)) return url;
  const suffix = /[?#].*/s.exec(target.href)?.[0] ?? '';
  if (startsAtRoot(path)) return target.pathname + suffix;

  // The site may be put in a folder, so a URL that climbs above its root must go on doing so.
  const padding = '/_'.repeat(url.split('..').length - 1);
  const { pathname } = new URL(url, base.origin + padding + base.pathname);
  return pathBetween(padding + here.pathname, pathname) + suffix;
}

function startsAtRoot(url: string): boolean {
  return /^\s*[/\\]/.test(url);
}

function pathBetween(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1);
  const steps = to.split('/');
  while (folders.length > 0 && steps.length > 1 && folders[0] === steps[0]) {
    folders.shift();
    steps.shift();
  }
  const path = '../'.repeat(folders.length) + steps.join('/');
  // Without the dot it would mean this page, the root, or a scheme.
  return /^($|\/|[^/]*:)/.test(path) ? `./${path}` : path;
}
