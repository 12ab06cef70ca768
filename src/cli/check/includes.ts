import { join, relative } from 'node:path';
import { cached } from '../../expression/cached.js';
import { refuse } from '../../queue/report.js';
import type { SwapOptions } from '../../templates/options.js';
import { entryAt, HTML_FILE, pathsFor, readText } from '../files.js';
import { Source } from '../source.js';
import { attributeOf, isTemplated } from '../tree.js';
import { mayMatch } from './selector.js';

/** Many pages include the same few. */
const sourceAt = /* @__PURE__ */ cached((file) => new Source(file, readText(file)));

/** Refuses an include whose file or part is not on disk. What a server makes up is not judged. */
export function checkInclude(
  { path, templateName: part }: SwapOptions,
  caller: Source,
  prefix: string,
  findPaths: typeof pathsFor = pathsFor,
): void {
  const { file, base = '' } = caller;
  const paths = path && !isTemplated(base) && findPaths(path, file, base);
  if (!paths) return;
  const target =
    paths.flatMap(filesServedAt).find((file) => entryAt(file)?.isFile()) ??
    refuse(`There is no file ${paths[1] ? path : relative('', paths[0])}. Check the path.`);
  if (!part || part === 'head' || part === 'body' || !HTML_FILE.test(target)) return;

  const { tags, text } = sourceAt(target);
  const names = tags.flatMap((tag) => attributeOf(tag, `${prefix}part`)?.trim() ?? []);
  // A template engine may add the part, as from a layout.
  if (names.includes(part) || mayMatch(part, tags) || /\{%|<[%?](?!xml)/.test(text)) return;
  if (names.some(isTemplated)) return;
  const fix = names[0]
    ? `Use one of its parts (${[...new Set(names)].join(', ')}) or a CSS selector.`
    : `Use a CSS selector that it matches, or name a part with ${prefix}part.`;
  refuse(`${relative('', target)} has no part "${part}". ${fix}`);
}

/** A server answers a folder with its index, and an include falls back to `.html`. */
function filesServedAt(path: string): string[] {
  const fallback = /[\\/][^\\/.]+$/.test(path) ? [`${path}.html`] : [];
  return [path, join(path, 'index.html'), ...fallback];
}
