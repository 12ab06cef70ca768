import { createHash, randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { HTML_FILE } from '../files.js';
import { type ScriptTag, scriptTagsOf } from './script-tags.js';
import { Site } from './site.js';

/** A file that the build adds to the site. */
export interface Asset {
  path: string;
  text: string;
}

/** What all pages of a build have in common. */
export interface Plan {
  mount: string;
  isMountKnown: boolean;
  /** Stands for the script while pages are drawn, since what it needs depends on what is drawn. */
  standIn: Asset;
  /** Keeps hidden what was drawn hidden, whatever `display` the site's own styles give it. */
  styles: Asset;
  /** The file of the script that the pages loaded, if the site has it. */
  oldScript?: string;
}

/** Finds the place of the site's script. With no page that loads Attune there is no plan. */
export function planBuild(
  root: string,
  paths: string[],
  prefixes: string[],
  address?: URL,
): Plan | undefined {
  const tag = firstScriptTag(new Site(root, address?.pathname, Boolean(address)), paths);
  if (!tag) return undefined;
  const site = new Site(root, address?.pathname ?? mountOf(tag, root));
  const oldPath = site.pathOf(tag.url);
  const oldFile = site.fileAt(oldPath);
  // A script that lay outside the folder has no place in it.
  const folder = oldPath && (oldFile || tag.isRooted) ? posix.dirname(oldPath) : '';
  return {
    mount: site.mount,
    isMountKnown: Boolean(address) || (tag.isRooted && Boolean(oldFile)),
    standIn: assetIn(folder, 'js', randomUUID()),
    styles: assetIn(folder, 'css', stylesFor(prefixes)),
    oldScript: oldFile,
  };
}

/** The build's style sheet. In a layer, `!important` beats that of a utility class. */
export function stylesFor(prefixes: string[]): string {
  const marks = [
    ...prefixes.map((prefix) => `${prefix}show`),
    'attune-authored',
    'data-attune-authored',
  ];
  const hidden = marks.map((mark) => `[${mark}][hidden]`);
  return `@layer{${hidden}{display:none!important}}\n`;
}

/** A file that is named for its text, so that a browser may keep it for ever. */
export function assetIn(folder: string, ending: string, text: string): Asset {
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 10);
  return { path: posix.join(folder, `attune.${hash}.${ending}`), text };
}

function firstScriptTag(site: Site, paths: string[]): ScriptTag | undefined {
  for (const path of paths.filter((path) => HTML_FILE.test(path))) {
    const [tag] = scriptTagsOf(site, path);
    if (tag) return tag;
  }
  return undefined;
}

/** A site that loads /blog/attune.min.js from its file attune.min.js is served at /blog/. */
export function mountOf({ url }: ScriptTag, root: string): string {
  const mounts = Array.from(url.pathname.matchAll(/\//g), ({ index }) =>
    url.pathname.slice(0, index + 1),
  );
  const sites = mounts.map((mount) => new Site(root, mount));
  return sites.find((site) => site.fileAt(site.pathOf(url)))?.mount ?? '/';
}
