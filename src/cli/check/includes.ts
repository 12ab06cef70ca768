import { join, relative } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { parseInclude } from '../../services/includes/options.js';
import { cachedUntilSaved, HTML_FILE, isFile, pathsFor, readText } from '../files.js';
import { Source } from '../source.js';
import { attributeOf, isTemplated, type Parent, type Tag } from '../tree.js';
import { mayGainMarkup, type Vocabulary } from './page.js';
import { candidatesFor } from './selector.js';

/** Many pages include the same few. */
const sourceAt = cachedUntilSaved((file) => new Source(file, readText(file)));

/** Refuses an include whose file or part is not on disk. What a server makes up is not judged. */
export function checkInclude(value: string, caller: Source, vocabulary: Vocabulary): void {
  const { prefix } = vocabulary;
  const { path, templateName: part } = parseInclude(value);
  const target = fileFor(path, caller, vocabulary);
  if (!target || !part || part === 'head' || part === 'body' || !HTML_FILE.test(target)) return;

  const { tags, text } = sourceAt(target);
  const names = tags.flatMap((tag) => attributeOf(tag, `${prefix}part`)?.trim() ?? []);
  if (names.includes(part) || candidatesFor(part, tags)?.length !== 0) return;
  // A template engine may add the part, as from a layout.
  if (/\{%|<[%?](?!xml)/.test(text) || names.some(isTemplated)) return;
  const fix =
    names.length > 0
      ? `Use one of its parts (${[...new Set(names)].join(', ')}) or a CSS selector.`
      : `Use a CSS selector that it matches, or name a part with ${prefix}part.`;
  refuse(`${relative('', target)} has no part "${part}". ${fix}`);
}

/** What an include surely shows: a node itself if `isOuter`, and else its children. */
export function includedPart(
  tag: Tag,
  value: string,
  caller: Source,
  vocabulary: Vocabulary,
): { source: Source; node: Parent; isOuter: boolean } | undefined {
  const { path, templateName, mode } = parseInclude(value);
  const [target] = Try_.sync(() => fileFor(path, caller, vocabulary));
  if (!target || !HTML_FILE.test(target)) return undefined;
  const source = sourceAt(target);
  // A template engine may put other elements, and their variables, around the part.
  if (source.isBuilt || mayGainMarkup(source)) return undefined;
  const node = partNamed(templateName || 'body', source, vocabulary.prefix);
  const replacesTag = mode === 'outer' || tag.tagName === 'template';
  return node && { source, node, isOuter: replacesTag && !isWrapper(node) };
}

function fileFor(path: string, caller: Source, vocabulary: Vocabulary): string | undefined {
  const { file, base = '' } = caller;
  const findPaths = vocabulary.pathsFor ?? pathsFor;
  const paths = path && !isTemplated(base) ? findPaths(path, file, base) : undefined;
  if (!paths) return undefined;
  return (
    paths.flatMap(filesServedAt).find(isFile) ??
    refuse(`There is no file ${paths.length > 1 ? path : relative('', paths[0])}. Check the path.`)
  );
}

/** A server answers a folder with its index, and an include falls back to `.html`. */
function filesServedAt(path: string): string[] {
  const fallback = /[\\/][^\\/.]+$/.test(path) ? [`${path}.html`] : [];
  return [path, join(path, 'index.html'), ...fallback];
}

function partNamed(name: string, { root, tags }: Source, prefix: string): Parent | undefined {
  if (name === 'body') return tags.find(({ tagName }) => tagName === 'body') ?? root;
  const named = tags.find((tag) => attributeOf(tag, `${prefix}part`)?.trim() === name);
  const candidates = candidatesFor(name, tags);
  return named ?? (candidates?.length === 1 ? candidates[0] : undefined);
}

/** Whether a part only holds its content, and cannot itself stand in a page. */
function isWrapper(node: Parent): boolean {
  if (!('attrs' in node) || node.tagName === 'head' || node.tagName === 'body') return true;
  return node.tagName === 'template' && node.attrs.length === 1;
}
