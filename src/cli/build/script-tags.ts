import { createHash } from 'node:crypto';
import { join, posix } from 'node:path';
import { readText } from '../files.js';
import { isJoinedScript, isPageScript } from '../own-script.js';
import { Source } from '../source.js';
import { attributeOf, type Tag } from '../tree.js';
import { attributeEdit, type Edit } from './html/edits.js';
import type { Site } from './site.js';

/** The shipped scripts and those of earlier builds. A renamed one is known by its first line. */
const SCRIPT_NAME = /^attune(\.core)?(\.min|\.dev|\.[\da-f]{10})?\.js$/;

/** A host shows such a page at whatever address was asked for, so no relative URL holds in it. */
export const FALLBACK_PAGE = /(^|[/\\])(200|[45]\d\d)([/\\]index)?\.html?$/i;

/** A tag that loads or preloads Attune's script. */
export interface ScriptTag {
  tag: Tag;
  attribute: 'src' | 'href';
  url: URL;
  /** Whether the new URL is to start from the root, and so hold wherever the page is shown. */
  isRooted: boolean;
}

/** What the relative URLs of a page start from. */
export function baseOf({ base = '' }: Source, page: URL): URL {
  return URL.canParse(base, page) ? new URL(base, page) : page;
}

/** As `findScriptTags`, for a page that has not been read. */
export function scriptTagsOf(site: Site, path: string): ScriptTag[] {
  const text = readText(join(site.root, path));
  if (!/<script/i.test(text)) return [];
  const source = new Source(path, text);
  return findScriptTags(source, site, baseOf(source, site.urlOf(path)));
}

/** The tags of a page that name Attune's script. If none of them loads it, there are none. */
export function findScriptTags(source: Source, site: Site, base: URL): ScriptTag[] {
  const found = source.tags.filter(namesScript).flatMap((tag): ScriptTag[] => {
    const attribute = tag.tagName === 'link' ? 'href' : 'src';
    const written = attributeOf(tag, attribute)?.trim();
    if (!written || !URL.canParse(written, base)) return [];
    const url = new URL(written, base);
    const file = site.fileAt(site.pathOf(url));
    if (!isAttuneScript(url, file)) return [];
    const isAbsolute = /^([a-z][\w+.-]*:|\/\/)/i.test(written);
    if (!isAbsolute) return [{ tag, attribute, url, isRooted: written.startsWith('/') }];
    if (!FALLBACK_PAGE.test(source.file)) return [{ tag, attribute, url, isRooted: false }];
    // Only a URL from the root holds at any depth, as one of a CDN does. Failing that, the tag stays.
    return site.isMountKnown ? [{ tag, attribute, url, isRooted: true }] : [];
  });
  return found.some(({ attribute }) => attribute === 'src') ? found : [];
}

/**
 * The source of a page with its tags pointed at another script, and their `integrity` kept true.
 */
export function pointAtScript(
  { text }: Source,
  tags: ScriptTag[],
  script: string,
  urlFor: (tag: ScriptTag) => string,
): Edit[] {
  return tags.flatMap((found) => {
    const { tag, attribute } = found;
    const location = tag.sourceCodeLocation;
    if (!location) return [];
    const set = (name: string, value: string): Edit =>
      attributeEdit(text, location, name, `${name}="${value}"`);
    const written = attributeOf(tag, 'integrity') ?? '';
    const digests = digestsOf(script).filter((digest) => written.includes(digest.split('-')[0]));
    const integrity = digests.length > 0 ? [set('integrity', digests.join(' '))] : [];
    return [set(attribute, urlFor(found)), ...integrity];
  });
}

/** A script's `integrity` value under each algorithm. */
export function digestsOf(script: string): string[] {
  const digest = (name: string): string => createHash(name).update(script).digest('base64');
  return ['sha256', 'sha384', 'sha512'].map((name) => `${name}-${digest(name)}`);
}

function namesScript(tag: Tag): boolean {
  return (
    tag.tagName === 'script' || (tag.tagName === 'link' && attributeOf(tag, 'as') === 'script')
  );
}

/** A script that has the site's own code too must not be replaced. */
function isAttuneScript(url: URL, file: string | undefined): boolean {
  if (SCRIPT_NAME.test(posix.basename(url.pathname))) return !file || !isJoinedScript(file);
  return file !== undefined && isPageScript(file);
}
