// The pages that an `at-page-for` makes: their names, and how each carries its item.
import { readdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { Try_ } from '../../kernel/queue/try.js';
import { CARRIED_ITEM } from '../../markup/directives/page-for.js';
import { cachedUntilSaved, HTML_FILE, readText } from '../files.js';
import type { Source } from '../source.js';
import { attributeOf, type Tag } from '../tree.js';
import type { ListedItem } from './draw/items.js';
import { attributeEdit, type Edit } from './html/edits.js';
import { asciiJson, MarkupWriter } from './html/markup.js';
import type { BuiltPage, Item } from './jobs.js';
import type { Site } from './site.js';

/** What some system does not allow in a file's name, hides, or keeps for a device. */
const NOT_PLAIN =
  /[/\\:*?"<>|\p{Control}\p{Surrogate}]|^[\s.]|\s$|^(con|prn|aux|nul|(com|lpt)\d)($|\.)/iu;
const MOST_BYTES_IN_A_KEY = 250;

/** The element whose `at-page-for` stands for other pages. A page that has its item has none. */
export function pageForTagOf({ tags }: Source, prefix: string): Tag | undefined {
  const roots = tags.filter(({ tagName }) => tagName === 'html' || tagName === 'body');
  if (roots.some((tag) => attributeOf(tag, CARRIED_ITEM) !== undefined)) return undefined;
  return roots.find((tag) => attributeOf(tag, `${prefix}page-for`) !== undefined);
}

/** One spelling for names that some file system takes for the same. */
function foldName(name: string): string {
  return name.normalize().toUpperCase().toLowerCase();
}

/** Names a page for each item of the file at `path`, in its folder. It throws for a key that cannot. */
export function placeItems(items: ListedItem[], path: string, file: string): Item[] {
  const neighbours = readdirSync(dirname(file)).filter((name) => name !== posix.basename(path));
  const taken = new Map(neighbours.map((name) => [foldName(name), `the site's file ${name}`]));
  return items.map(({ name, key, json }) => {
    const fileName = `${checkKey(key, name)}.html`;
    const rival = taken.get(foldName(fileName));
    if (rival)
      refuse(`${name} has the key "${key}", so it would replace ${rival}. Change the key.`);
    taken.set(foldName(fileName), `the page of ${name.replace('Item', 'item')}`);
    return { path: posix.join(posix.dirname(path), fileName), name, json };
  });
}

/** Of the files with `at-page-for`, those that would replace a page of an earlier one, with that mistake. */
export function clashesAmong(lists: BuiltPage[], root: string): BuiltPage[] {
  const makers = new Map<string, string>();
  return lists.flatMap(({ items = [], ...list }) => {
    const item = items.find(({ path }) => makers.has(foldName(path)));
    const rival = item && makers.get(foldName(item.path));
    for (const { path } of items) makers.set(foldName(path), list.path);
    if (!item) return [];
    const message = `${item.name} would replace ${item.path}, which ${rival} makes. Change the key.`;
    const place = { file: join(root, list.path), line: 1, column: 1, attribute: '' };
    return { ...list, findings: [...list.findings, { ...place, message, breaksPage: true }] };
  });
}

const mayMakePages = cachedUntilSaved((file) => /page-for\s*=/i.test(readText(file)));

/** The files that may have an `at-page-for` that makes the page at a path. */
export function listFilesBeside(path: string, site: Site): string[] {
  if (!path.endsWith('.html')) return [];
  const folder = posix.dirname(path);
  const [names = []] = Try_.sync(() => readdirSync(join(site.root, folder)));
  return names
    .filter((name) => HTML_FILE.test(name) && !name.startsWith('.'))
    .map((name) => posix.join(folder, name))
    .filter((candidate) => Try_.sync(() => mayMakePages(join(site.root, candidate)))[0])
    .filter((candidate) => site.fileAt(candidate))
    .sort();
}

function checkKey(key: unknown, name: string): string {
  const text = typeof key === 'string' || Number.isFinite(key) ? String(key) : '';
  if (!text) refuse(`${name} has no key to name its page by. Have at-key give text or a number.`);
  if (NOT_PLAIN.test(text) || Buffer.byteLength(text) > MOST_BYTES_IN_A_KEY) {
    refuse(
      `${name} has the key ${JSON.stringify(text)}, which is no plain file name. Use $slug(), on a short text.`,
    );
  }
  return text;
}

/**
 * The edit that has a page carry its item. That goes on the body, since before the head it would
 * push `<meta charset>` out of the first kilobyte, where browsers look for it.
 */
export function carryItem({ tags, text }: Source, json: string, isUnicode: boolean): Edit {
  // Nothing that searches a page for tags is to find one in data.
  const value = (isUnicode ? json : asciiJson(json)).replaceAll('<', '\\u003c');
  const attribute = new MarkupWriter(isUnicode).attribute(CARRIED_ITEM, value);
  const body = tags.find(({ tagName }) => tagName === 'body');
  const location = body?.sourceCodeLocation;
  if (location) return attributeEdit(text, location, CARRIED_ITEM, attribute);
  const first = body?.childNodes.find((node) => node.sourceCodeLocation)?.sourceCodeLocation;
  const start = first?.startOffset ?? text.length;
  return { start, end: start, text: `<body ${attribute}>` };
}
