import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { JSDOM, VirtualConsole } from 'jsdom';
import { refuse } from '../../queue/report.js';
import { LIB } from '../lib.js';
import type { Position } from '../source.js';
import type { Drawing, draw } from './draw/draw.js';
import type { Skips, Undrawn } from './draw/failures.js';
import { AuthoredPage } from './html/authored-page.js';
import { type DecodedPage, decodePage } from './html/encoding.js';
import { MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { Site } from './site.js';
import { siteFetch } from './site-fetch.js';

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

const runtime = new Script(readFileSync(new URL('build-runtime.js', LIB), 'utf8'));

/**
 * Draws a page. It throws if nothing can be drawn.
 *
 * @example
 * const { bytes } = await drawPage({ ...decodePage(source), site, path, prefix, stylesUrl });
 */
export async function drawPage(page: Page, skips: Skips = []): Promise<DrawnPage> {
  const { document, authored, drawing, reads } = await runAttune(page, skips);
  // What fails here has changed the page already, so the page is drawn anew without it.
  if (drawing.toSkip.length > 0) return drawPage(page, [...skips, ...drawing.toSkip]);

  const needsStyles = document.querySelector(`[${page.prefix}show][hidden]`) !== null;
  if (needsStyles) linkStyles(document, page.stylesUrl);
  const bytes = page.encode(authored.rewrite(new MarkupWriter(page.isUnicode)));
  const misread = findMisread(document, decodePage(bytes).text);
  if (misread) return drawPage(page, [...skips, ...skipsFor(misread, page.prefix, skips)]);

  const undrawn = drawing.undrawn.map(({ element, ...note }) => {
    const location = authored.locationOf(element);
    const { startLine = 1, startCol = 1 } = location?.attrs?.[note.attribute] ?? location ?? {};
    return { line: startLine, column: startCol, ...note };
  });
  return { bytes, includes: drawing.includes, needsStyles, reads: [...reads], undrawn };
}

async function runAttune({ text, site, path, prefix }: Page, skips: Skips) {
  const dom = openWindow(text, site.urlOf(path));
  const { document } = dom.window;
  const authored = new AuthoredPage(text, document, (node) => dom.nodeLocation(node));
  const reads = new Set<string>();
  // Node's URL is the same as jsdom's, and far quicker.
  Object.assign(dom.window, { URL, fetch: siteFetch(site, document, reads), TextDecoder });
  const context = dom.getInternalVMContext();
  runtime.runInContext(context);
  const drawing: Drawing = await (context.attuneBuild.draw as typeof draw)(prefix, skips);
  return { document, authored, drawing, reads };
}

/** jsdom loads nothing, and runs none of the page's own scripts. */
function openWindow(html: string, url: URL): JSDOM {
  try {
    return new JSDOM(html, {
      url: url.href,
      runScripts: 'outside-only',
      includeNodeLocations: true,
      virtualConsole: new VirtualConsole(),
    });
  } catch {
    refuse('jsdom cannot read it. Look for text that is in a table but in no cell.');
  }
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
