import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../queue/report.js';
import { type Finding, inspect } from '../check/inspect.js';
import { Source } from '../source.js';
import { attributeOf } from '../tree.js';
import { drawPage } from './draw-page.js';
import { type DecodedPage, decodePage } from './html/encoding.js';
import { MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { Job, PageReport, Settings } from './jobs.js';
import { placeIn } from './output.js';
import { baseOf, findScriptTags, pointAtScript, type ScriptTag } from './script-tags.js';
import { Site } from './site.js';
import { LARGEST_FILE } from './site-fetch.js';

/**
 * Checks one HTML file and writes it to the draft: drawn if it loads Attune, and else as it is.
 *
 * @example
 * const { findings } = await buildPage({ path: 'index.html' }, settings);
 */
export async function buildPage(
  { path, whyNotDrawn }: Job,
  settings: Settings,
): Promise<PageReport> {
  const { plan } = settings;
  const site = new Site(settings.root, plan.mount);
  const file = join(site.root, path);
  const bytes = readFileSync(file);
  const page = decodePage(bytes);
  const source = new Source(file, page.text);
  const base = baseOf(source, site.urlOf(path));
  const tags = findScriptTags(source, site, base);
  const declared = tags.map(({ tag }) => attributeOf(tag, 'data-prefix')).find(Boolean);
  const prefix = declared ?? settings.prefix;
  const own = settings.ownDirectives[prefix] ?? [];
  const report: PageReport = {
    path,
    loadsAttune: tags.length > 0,
    findings: inspect(source, { prefix, own, pathsFor: site.pathsFor }),
    undrawn: [],
    includes: 0,
    reads: [],
    needsStyles: false,
  };
  let output: Uint8Array = bytes;
  if (report.loadsAttune) {
    const linkTo = (target: string, { isRooted }: ScriptTag): string =>
      site.linkTo(target, base, isRooted);
    const html = pointAtScript(source, tags, plan.standIn.text, (tag) =>
      linkTo(plan.standIn.path, tag),
    );
    try {
      if (whyNotDrawn) refuse(whyNotDrawn);
      if (bytes.length > LARGEST_FILE) refuse(`It is larger than ${LARGEST_FILE / 1e6} MB.`);
      if (/\.xhtml$/i.test(path)) refuse('It is XHTML.');
      output = await drawInto(
        report,
        { ...page, text: html },
        site,
        prefix,
        linkTo(plan.styles.path, tags[0]),
      );
    } catch (error) {
      output = page.encode(html);
      report.undrawn = [
        { file, line: 1, column: 1, attribute: '', message: (error as Error).message },
      ];
    }
  }
  writeFileSync(placeIn(settings.draft, path), output);
  return report;
}

/** Gives the bytes of the drawn page, and adds to the report. It throws if nothing can be drawn. */
async function drawInto(
  report: PageReport,
  page: DecodedPage,
  site: Site,
  prefix: string,
  stylesUrl: string,
): Promise<Uint8Array> {
  const { document, authored, includes, reads, undrawn } = await drawPage(
    page.text,
    site,
    report.path,
    prefix,
  );
  const file = join(site.root, report.path);
  const notes = undrawn.map((note): Finding => ({ file, ...note }));
  report.findings.push(...notes.filter(({ breaksPage }) => breaksPage));
  report.reads = reads;

  const needsStyles = document.querySelector(`[${prefix}show][hidden]`) !== null;
  if (needsStyles) linkStyles(document, stylesUrl);
  const output = page.encode(authored.rewrite(new MarkupWriter(page.isUnicode)));
  const misread = findMisread(document, decodePage(output).text);
  if (misread) refuse(`What Attune puts in a <${misread}> cannot be written there as HTML.`);
  Object.assign(report, { includes, needsStyles, undrawn: notes });
  return output;
}

function linkStyles(document: Document, url: string): void {
  const links = [...document.getElementsByTagName('link')];
  if (links.some((link) => link.getAttribute('href') === url)) return;
  document.head.append(
    Object.assign(document.createElement('link'), { rel: 'stylesheet', href: url }),
  );
}
