import { join, relative } from 'node:path';
import type { Mistake, Place } from '../../entries/dev/messages.js';
import type { BuiltPage } from '../build/jobs.js';
import type { Site } from '../build/site.js';
import { describe, distinct, type Finding } from '../check/finding.js';
import { HTML_FILE, readText } from '../files.js';
import { positionIn, Source } from '../source.js';
import { attributeOf, contentOf, tagsIn } from '../tree.js';

/** What is wrong with a page and the files that it is drawn from. */
export function mistakesOf(page: BuiltPage, site: Site, shownRoot: string): Mistake[] {
  const cutOff = htmlFilesAmong([page.source, ...page.reads], site).flatMap(checkEnd);
  return distinct([...cutOff, ...page.findings]).map((finding) => {
    const file = join(shownRoot, relative(site.root, finding.file));
    const place = `${file}:${finding.line}:${finding.column}`;
    const message = describe({ ...finding, file }).slice(`${place}: `.length);
    return { place, message };
  });
}

/** Where, among a page's sources, the directive stands that the browser has reported. */
export function placeOf(
  attribute: string,
  value: string,
  sources: string[],
  site: Site,
  shownRoot: string,
): Place | undefined {
  for (const file of htmlFilesAmong(sources, site)) {
    const source = new Source(file, readText(file));
    const tag = tagsIn(source.root, contentOf).find((tag) => attributeOf(tag, attribute) === value);
    if (!tag) continue;
    const { line, column } = source.positionOf(tag, attribute);
    return `${join(shownRoot, relative(site.root, file))}:${line}:${column}`;
  }
  return undefined;
}

function htmlFilesAmong(paths: string[], site: Site): string[] {
  return paths.flatMap((path) => (HTML_FILE.test(path) && site.fileAt(path)) || []);
}

/** A browser shows such a file as if nothing were missing. */
function checkEnd(file: string): Finding[] {
  const text = readText(file);
  const lastTag = text.slice(Math.max(text.lastIndexOf('<'), 0));
  if (text && !/^<\/?[a-z][^>]*$/i.test(lastTag)) return [];
  const state = text ? 'ends in the middle of a tag' : 'is empty';
  const message = `This file ${state}. If it is still being written, the page will follow.`;
  return [{ file, ...positionIn(text, text.length - lastTag.length), attribute: '', message }];
}
