import { parse } from 'parse5';
import { refuse } from '../../kernel/queue/report.js';
import type { Finding } from '../check/finding.js';
import { usesInPage } from '../fit/uses.js';
import type { Position, Source } from '../source.js';
import type { Tag } from '../tree.js';
import type { Drawing } from './draw/draw.js';
import type { Skips } from './draw/failures.js';
import type { ListedItem } from './draw/items.js';
import { Abridgement } from './html/abridge.js';
import type { AuthoredPage } from './html/authored-page.js';
import { applyEdits, type Edit, offsetBefore } from './html/edits.js';
import type { DecodedPage } from './html/encoding.js';
import { asciiJson, MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { BuiltPage } from './jobs.js';
import { ScriptFailure } from './scripts/failure.js';
import { loadScripts, mayReadPage, startScripts } from './scripts/page-scripts.js';
import { ORIGIN, type Site } from './site.js';
import { LARGEST_FILE, LARGEST_LIST, siteFetch } from './site-fetch.js';
import { Stage } from './stage.js';

/** A page to draw. */
export interface Page extends DecodedPage {
  source: Source;
  /** What is changed in the source before it is drawn. */
  edits: Edit[];
  site: Site;
  /** Where it will be. */
  path: string;
  base: URL;
  prefix: string;
  /** All that the site's files may use. */
  prefixes: string[];
  /** The names of the author's own directives. */
  own: string[];
  /** Its at-build scripts. */
  scriptTags: Tag[];
  /** How it is to link to the build's style sheet, if it needs that. */
  stylesUrl: string;
  /** Gathers the files that drawing it reads. */
  reads: Set<string>;
}

type DrawnPage = Pick<BuiltPage, 'bytes' | 'includes' | 'needsStyles' | 'undrawn' | 'uses'>;

/** What earlier tries at a page have taught. */
interface Lessons {
  skips: Skips;
  /** Selectors for elements that jsdom must be given whole. */
  selectors: string[];
  /** Why the page's scripts are left to the browser. */
  scriptFailure?: ScriptFailure;
}

/** One try at a page, whose outcome is in the stage's document. */
interface Attempt {
  abridgement: Abridgement;
  authored: AuthoredPage;
  drawing: Drawing;
}

/** The directives that put nodes on the page. */
const OF_CONTENT = ['for', 'if', 'else', 'html', 'text'];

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

/** Gives nothing if it has added to the lessons for another try. */
function writeOut(
  document: Document,
  page: Page,
  { abridgement, authored, drawing }: Attempt,
  { skips, selectors, scriptFailure }: Lessons,
): DrawnPage | undefined {
  const { source, prefix, scriptTags } = page;
  const needsStyles = hidesSomething(document, prefix);
  if (needsStyles) linkStyles(document, page.stylesUrl);
  if (!page.isUnicode) keepJsonToAscii(document, prefix);
  const abridged = authored.rewrite(new MarkupWriter(page.isUnicode));
  const html = abridgement.restore(abridged);
  if (html === undefined) return void selectors.push('*');
  const readBack = parse(page.reread(abridged));
  const misread = findMisread(document, readBack);
  if (misread) return void skips.push(...skipsFor(misread, prefix, skips));
  if (scriptTags.length > 0 && !scriptFailure && abridged.includes(ORIGIN)) {
    const place = { file: source.file, ...source.positionOf(scriptTags[0], `${prefix}build`) };
    throw new ScriptFailure(place, 'It rests on the address of the site.', false);
  }

  const edits = [...page.edits, ...abridgement.cuts];
  const undrawn = drawing.undrawn.map(({ element, ...note }): Finding => {
    const location = authored.locationOf(element);
    const { startOffset = 0 } = location?.attrs?.[note.attribute] ?? location ?? {};
    const position = positionIn(source.text, offsetBefore(edits, startOffset));
    return { file: source.file, ...position, ...note };
  });
  if (scriptFailure) {
    const { place, message } = scriptFailure;
    undrawn.push({ ...place, attribute: `${prefix}build`, message });
  }
  const root = { ...readBack, childNodes: [...readBack.childNodes, ...abridgement.inertTrees()] };
  const uses = usesInPage({ text: abridged, root }, page.prefixes);
  return { bytes: page.encode(html), includes: drawing.includes, needsStyles, undrawn, uses };
}

function hidesSomething(document: Document, prefix: string): boolean {
  const hiders = [`${prefix}show`, 'attune-authored', 'data-attune-authored'];
  return [...document.querySelectorAll('[hidden]')].some((element) =>
    hiders.some((name) => element.hasAttribute(name)),
  );
}

/** A script's text cannot hold a character reference. */
function keepJsonToAscii(document: Document, prefix: string): void {
  for (const element of document.querySelectorAll(`[${prefix}text]`)) {
    const text = element.localName === 'script' && element.firstChild;
    if (text) text.nodeValue = asciiJson(text.nodeValue ?? '');
  }
}

function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The directives that have filled an element with what HTML cannot hold there. */
function skipsFor(misread: Element, prefix: string, earlier: Skips): Skips {
  const reason = `What it puts in a <${misread.localName}> cannot be written there as HTML.`;
  const directivesOn = (element: Element, names: string[]): string[] =>
    names
      .map((name) => prefix + name)
      .filter((attribute) => element.hasAttribute(attribute))
      .map((attribute) => `${attribute}=${element.getAttribute(attribute)}`);
  const templates = [...misread.children].filter(({ localName }) => localName === 'template');
  const notYetSkipped = (names: string[]): string[] =>
    [misread, ...templates]
      .flatMap((element) => directivesOn(element, names))
      .filter((directive) => !earlier.some(([skipped]) => skipped === directive));
  const ofContent = notYetSkipped(OF_CONTENT);
  // An attribute cannot hold every character either.
  const culprits = ofContent.length > 0 ? ofContent : notYetSkipped(['bind']);
  if (culprits.length === 0)
    refuse(`A <${misread.localName}> in it cannot be written back as HTML.`);
  return culprits.map((directive) => [directive, reason]);
}

function linkStyles(document: Document, href: string): void {
  const links = [...document.getElementsByTagName('link')];
  if (links.some((link) => link.getAttribute('href') === href)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}
