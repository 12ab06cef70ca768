import { refuse } from '../../kernel/queue/report.js';
import type { Position } from '../source.js';
import type { Skips, Undrawn } from './draw/failures.js';
import { type DecodedPage, decodePage } from './html/encoding.js';
import { MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { Site } from './site.js';
import { siteFetch } from './site-fetch.js';
import { Stage } from './stage.js';

/** A page to draw. */
export interface Page extends DecodedPage {
  site: Site;
  path: string;
  prefix: string;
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

/** The directives that put nodes on the page. */
const OF_CONTENT = ['for', 'if', 'else', 'html', 'text'];

let stage: Stage | undefined;

/** Draws a page. It throws if nothing can be drawn. */
export async function drawPage(page: Page, skips: Skips = []): Promise<DrawnPage> {
  if (!stage || stage.isSpent) stage = await Stage.open();
  const outcome = await tryToDraw(stage, page, skips).finally(() => stage?.clear());
  // What fails has changed the page already, so the page is drawn anew without it.
  return Array.isArray(outcome) ? drawPage(page, [...skips, ...outcome]) : outcome;
}

/** Gives the drawn page, or else the directives to skip in another try. */
async function tryToDraw(stage: Stage, page: Page, skips: Skips): Promise<DrawnPage | Skips> {
  const { document } = stage;
  const reads = new Set<string>();
  const fetch = siteFetch(page.site, document, reads);
  const { authored, draw } = stage.show(page.text, page.site.urlOf(page.path), fetch);
  const drawing = await draw(page.prefix, skips);
  if (drawing.toSkip.length > 0) return drawing.toSkip;

  const needsStyles = document.querySelector(`[${page.prefix}show][hidden]`) !== null;
  if (needsStyles) linkStyles(document, page.stylesUrl);
  const bytes = page.encode(authored.rewrite(new MarkupWriter(page.isUnicode)));
  const misread = findMisread(document, decodePage(bytes).text);
  if (misread) return skipsFor(misread, page.prefix, skips);

  const undrawn = drawing.undrawn.map(({ element, ...note }) => {
    const location = authored.locationOf(element);
    const { startLine = 1, startCol = 1 } = location?.attrs?.[note.attribute] ?? location ?? {};
    return { line: startLine, column: startCol, ...note };
  });
  return { bytes, includes: drawing.includes, needsStyles, reads: [...reads], undrawn };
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
