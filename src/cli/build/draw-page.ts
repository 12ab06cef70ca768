import type { ListedItem } from './draw/items.js';
import { Abridgement } from './html/abridge.js';
import { applyEdits } from './html/edits.js';
import { ScriptFailure } from './scripts/failure.js';
import { loadScripts, mayReadPage, startScripts } from './scripts/page-scripts.js';
import { LARGEST_FILE, LARGEST_LIST, siteFetch } from './site-fetch.js';
import { Stage } from './stage.js';

import { type Attempt, type DrawnPage, type Lessons, type Page, writeOut } from './write-page.js';

let stage: Stage | undefined;

/** Draws a page. It throws if nothing can be drawn. */
export function drawPage(page: Page): Promise<DrawnPage> {
  return keepTrying(async (stage, lessons) => {
    const attempt = await tryToDraw(stage, page, lessons, LARGEST_FILE);
    return attempt && writeOut(stage.document, page, attempt, lessons);
  });
}

/** The items of a page's `at-page-for`. It throws if they cannot be known. */
export function listItems(page: Page): Promise<ListedItem[]> {
  return keepTrying(async (stage, lessons) => {
    if (!(await tryToDraw(stage, page, lessons, LARGEST_LIST))) return undefined;
    return stage.runtime.listItems(page.prefix).catch((error) => {
      const { place, message } = lessons.scriptFailure ?? {};
      throw place ? new ScriptFailure(place, `${message} So the list is not known.`) : error;
    });
  });
}

/** What fails has changed the document already, so each try starts from the source. */
async function keepTrying<T>(
  work: (stage: Stage, lessons: Lessons) => Promise<T | undefined>,
): Promise<T> {
  const lessons: Lessons = { skips: [], selectors: [] };
  for (;;) {
    if (!stage || stage.isSpent) stage = await Stage.open();
    try {
      const result = await work(stage, lessons);
      if (result) return result;
    } catch (error) {
      if (!(error instanceof ScriptFailure) || error.isMistake) throw error;
      lessons.scriptFailure = error;
    } finally {
      await stage.clear();
    }
  }
}

/** Gives nothing if it has added to the lessons for another try. */
async function tryToDraw(
  stage: Stage,
  page: Page,
  { skips, selectors, scriptFailure }: Lessons,
  largestFile: number,
): Promise<Attempt | undefined> {
  const { source, prefix, site, scriptTags, reads } = page;
  const hasScripts = scriptTags.length > 0 && !scriptFailure;
  const scripts = hasScripts ? await loadScripts(scriptTags, source, site, page.base) : undefined;
  for (const { file } of scripts?.codes ?? []) if (file !== source.file) reads.add(file);

  const abridgement = new Abridgement(
    source,
    prefix,
    scripts && mayReadPage(scripts) ? ['*'] : selectors,
  );
  const authored = stage.show(
    applyEdits(source.text, [...page.edits, ...abridgement.cuts]),
    site.urlOf(page.path),
    siteFetch(site, stage.document, reads, largestFile),
    // A script could leave anything in Attune for the next page.
    scripts ? undefined : [prefix, ...page.own].join(),
  );
  const watch = scripts && (await startScripts(scripts, stage));
  const drawing = await stage.runtime.draw(prefix, skips, page.own);
  if (watch?.endless) throw watch.endless;

  const misled = [...stage.selectors].filter(
    (selector) => !selectors.includes(selector) && abridgement.misleads(selector),
  );
  if (misled.length > 0) return void selectors.push(...misled);
  if (drawing.toSkip.length > 0) return void skips.push(...drawing.toSkip);
  return { abridgement, authored, drawing };
}
