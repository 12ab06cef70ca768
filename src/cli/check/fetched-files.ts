import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Try_ } from '../../kernel/queue/try.js';
import { cachedUntilSaved, isFile, pathsFor } from '../files.js';
import { type Expression, nodesIn, stringGivenTo } from '../read/values.js';
import { isTemplated } from '../tree.js';
import { JSON_RULES, mistakeInJson, nearMiss } from './json.js';
import type { Page } from './page.js';

/** The messages for a `$fetch` of a JSON file that is not JSON, or whose path is wrong. */
export function checkFetchedFiles({ tree }: Expression, page: Page): string[] {
  const { source, pathsFor: findPaths = pathsFor } = page;
  return nodesIn(tree).flatMap((node) => {
    const url = stringGivenTo('$fetch', node);
    if (!url?.endsWith('.json')) return [];
    const [paths = [], refusal] = Try_.sync(() => findPaths(url, source.file, source.base));
    if (refusal && url.startsWith('/') && pathsFor(url, source.file)?.some(isFile)) {
      return `${url} lacks the path at which the site is served. Start it with that of --url.`;
    }
    // The URL in a fragment starts from a page that is not known.
    if (!page.isFinished) return [];
    const file = paths.find(isFile);
    return (file ? unreadableFile(url, file) : misspeltName(url, paths)) ?? [];
  });
}

function unreadableFile(url: string, file: string): string | undefined {
  const mistake = mistakeInFile(file);
  return (
    mistake &&
    `${url} does not hold JSON. See ${url}:${mistake.line}:${mistake.column}. ${JSON_RULES}`
  );
}

/** Many pages fetch the same few. */
const mistakeInFile = cachedUntilSaved((file) => {
  const text = new TextDecoder().decode(readFileSync(file));
  // A generator or a server fills such a file.
  if (isTemplated(text) || text.startsWith('---') || text.trim() === '') return undefined;
  return mistakeInJson(text);
});

/** A server may answer for a file that is missing, so only a near miss is a mistake. */
function misspeltName(url: string, paths: string[]): string | undefined {
  for (const path of paths) {
    const [names = []] = Try_.sync(() => readdirSync(dirname(path)));
    const stems = names.filter((name) => name.endsWith('.json')).map(stemOf);
    const meant = nearMiss(stemOf(path), stems);
    if (meant) return `There is no file ${url}. Did you mean ${meant}.json?`;
  }
  return undefined;
}

function stemOf(path: string): string {
  return basename(path, '.json');
}
