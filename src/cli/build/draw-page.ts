import { refuse } from '../../kernel/queue/report.js';
import type { Position, Source } from '../source.js';
import type { Skips, Undrawn } from './draw/failures.js';
import { Abridgement } from './html/abridge.js';
import { applyEdits, type Edit, offsetBefore } from './html/edits.js';
import type { DecodedPage } from './html/encoding.js';
import { MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { Site } from './site.js';
import { siteFetch } from './site-fetch.js';
import { Stage } from './stage.js';

/** A page to draw. */
export interface Page extends DecodedPage {
  source: Source;
  /** What is changed in the source before it is drawn. */
  edits: Edit[];
  site: Site;
  path: string;
  prefix: string;
  /** The names of the author's own directives. */
  own: string[];
  /** How it is to link to the build's style sheet, if it needs that. */
  stylesUrl: string;
}

/** A page with its first state drawn. */
export interface DrawnPage {
  bytes: Uint8Array;
  includes: number;
  needsStyles: boolean;
  /** The paths of the files that it read. */
  reads: string[];
  undrawn: (Position & Omit<Undrawn, 'element'>)[];
}

/** What earlier tries at a page have taught. */
interface Lessons {
  skips: Skips;
  /** Selectors for elements that jsdom must be given whole. */
  selectors: string[];
}

/** The directives that put nodes on the page. */
const OF_CONTENT = ['for', 'if', 'else', 'html', 'text'];

let stage: Stage | undefined;

/** Draws a page. It throws if nothing can be drawn. */
export async function drawPage(page: Page): Promise<DrawnPage> {
  const lessons: Lessons = { skips: [], selectors: [] };
  for (;;) {
    if (!stage || stage.isSpent) stage = await Stage.open();
    // What fails has changed the document already, so each try starts from the source.
    const drawn = await tryToDraw(stage, page, lessons).finally(() => stage?.clear());
    if (drawn) return drawn;
  }
}

/** Gives the drawn page, or else adds to the lessons for another try. */
async function tryToDraw(
  stage: Stage,
  page: Page,
  { skips, selectors }: Lessons,
): Promise<DrawnPage | undefined> {
  const { document } = stage;
  const { source, prefix, site } = page;
  const abridgement = new Abridgement(source, prefix, selectors);
  const edits = [...page.edits, ...abridgement.cuts];
  const reads = new Set<string>();
  const fetch = siteFetch(site, document, reads);
  const { authored, draw } = stage.show(
    applyEdits(source.text, edits),
    site.urlOf(page.path),
    fetch,
  );
  const drawing = await draw(prefix, skips, page.own);
  const misled = [...stage.selectors].filter(
    (selector) => !selectors.includes(selector) && abridgement.misleads(selector),
  );
  if (misled.length > 0) return void selectors.push(...misled);
  if (drawing.toSkip.length > 0) return void skips.push(...drawing.toSkip);

  const hiders = [`${prefix}show`, 'attune-authored', 'data-attune-authored'];
  const needsStyles = [...document.querySelectorAll('[hidden]')].some((element) =>
    hiders.some((name) => element.hasAttribute(name)),
  );
  if (needsStyles) linkStyles(document, page.stylesUrl);
  const abridged = authored.rewrite(new MarkupWriter(page.isUnicode));
  const html = abridgement.restore(abridged);
  if (html === undefined) return void selectors.push('*');
  const misread = findMisread(document, page.reread(abridged));
  if (misread) return void skips.push(...skipsFor(misread, prefix, skips));

  const undrawn = drawing.undrawn.map(({ element, ...note }) => {
    const location = authored.locationOf(element);
    const { startOffset = 0 } = location?.attrs?.[note.attribute] ?? location ?? {};
    return { ...positionIn(source.text, offsetBefore(edits, startOffset)), ...note };
  });
  const { includes } = drawing;
  return { bytes: page.encode(html), includes, needsStyles, reads: [...reads], undrawn };
}

function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** The directives that have filled an element with what HTML cannot hold there. */
function skipsFor(misread: Element, prefix: string, earlier: Skips): Skips {
  const reason = `What it puts in a <${misread.localName}> cannot be written there as HTML.`;
  const directivesOn = (element: Element): string[] =>
    OF_CONTENT.map((name) => prefix + name)
      .filter((attribute) => element.hasAttribute(attribute))
      .map((attribute) => `${attribute}=${element.getAttribute(attribute)}`);
  const templates = [...misread.children].filter(({ localName }) => localName === 'template');
  const culprits = [misread, ...templates]
    .flatMap(directivesOn)
    .filter((directive) => !earlier.some(([skipped]) => skipped === directive));
  if (culprits.length === 0)
    refuse(`A <${misread.localName}> in it cannot be written back as HTML.`);
  return culprits.map((directive) => [directive, reason]);
}

function linkStyles(document: Document, href: string): void {
  const links = [...document.getElementsByTagName('link')];
  if (links.some((link) => link.getAttribute('href') === href)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}
