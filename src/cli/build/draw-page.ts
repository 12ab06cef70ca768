import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { JSDOM, VirtualConsole } from 'jsdom';
import { LIB } from '../lib.js';
import type { Position } from '../source.js';
import type { Drawing, draw } from './draw/draw.js';
import type { Skips, Undrawn } from './draw/failures.js';
import { AuthoredPage } from './html/authored-page.js';
import type { Site } from './site.js';
import { siteFetch } from './site-fetch.js';

/** A page with its first state drawn. */
export interface DrawnPage {
  document: Document;
  authored: AuthoredPage;
  includes: number;
  /** The paths of the files that it read. */
  reads: string[];
  undrawn: (Position & Omit<Undrawn, 'element'>)[];
}

const runtime = new Script(readFileSync(new URL('build-runtime.js', LIB), 'utf8'));

/**
 * Runs Attune on a page in jsdom, which loads nothing and runs none of the page's scripts.
 *
 * @example
 * const { authored } = await drawPage(html, site, 'index.html', 'at-');
 */
export async function drawPage(
  html: string,
  site: Site,
  path: string,
  prefix: string,
): Promise<DrawnPage> {
  const skipped: Skips = [];
  // A list or a branch that fails has changed the page already, so the page is drawn anew without it.
  for (;;) {
    const dom = new JSDOM(html, {
      url: site.urlOf(path).href,
      runScripts: 'outside-only',
      includeNodeLocations: true,
      virtualConsole: new VirtualConsole(),
    });
    const { document } = dom.window;
    const authored = new AuthoredPage(html, document, (node) => dom.nodeLocation(node));
    const reads = new Set<string>();
    const fetch = siteFetch(
      site,
      () => document.baseURI,
      (read) => reads.add(read),
    );
    Object.assign(dom.window, { fetch, TextDecoder });
    const context = dom.getInternalVMContext();
    runtime.runInContext(context);
    const drawing: Drawing = await (context.attuneBuild.draw as typeof draw)(prefix, skipped);
    if (drawing.toSkip.length > 0) {
      skipped.push(...drawing.toSkip);
      continue;
    }
    const undrawn = drawing.undrawn.map(({ element, ...rest }) => {
      const location = authored.locationOf(element);
      const { startLine = 1, startCol = 1 } = location?.attrs?.[rest.attribute] ?? location ?? {};
      return { line: startLine, column: startCol, ...rest };
    });
    return { document, authored, includes: drawing.includes, reads: [...reads], undrawn };
  }
}
