import { readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import { entryAt } from '../files.js';
import { isDraft, MANIFEST } from './output.js';
import { isWithin } from './site.js';

/** The files of a site, by their paths within it. */
export interface SiteFiles {
  paths: string[];
  /** Symbolic links that lead out of the folder, in a circle or nowhere. */
  strayLinks: string[];
}

/** Lists a site's files in a fixed order, without git's folder and the output folder. */
export function listSite(root: string, out: string): SiteFiles {
  const found: SiteFiles = { paths: [], strayLinks: [] };
  const visit = (folder: string, above: string[]): void => {
    for (const name of readdirSync(join(root, folder)).sort()) {
      const path = posix.join(folder, name);
      if (name === '.git' || path === MANIFEST || isDraft(name)) continue;
      const entry = entryAt(join(root, path));
      const real = entry && realpathSync(join(root, path));
      if (real && isWithin(out, real)) continue;
      if (!real || !isWithin(root, real) || above.includes(real)) found.strayLinks.push(path);
      else if (entry.isDirectory()) visit(path, [...above, real]);
      else if (entry.isFile()) found.paths.push(path);
    }
  };
  visit('', [root]);
  return found;
}
