import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { type Finding, findingAt } from '../check/finding.js';
import { inspect } from '../check/inspect.js';
import { usesInFile } from '../fit/uses.js';
import { Source } from '../source.js';
import { attributeOf, type Tag } from '../tree.js';
import { drawPage, listItems } from './draw-page.js';
import { checkForgottenScript } from './forgotten-script.js';
import { applyEdits } from './html/edits.js';
import { decodePage } from './html/encoding.js';
import { carryItem, pageForTagOf, placeItems } from './item-pages.js';
import type { BuiltPage, Job, Settings } from './jobs.js';
import { baseOf, findScriptTags, pointAtScript } from './script-tags.js';
import { messageOf, ScriptFailure } from './scripts/failure.js';
import { buildScriptsIn } from './scripts/page-scripts.js';
import { Site } from './site.js';
import { LARGEST_FILE, LEAVES_THE_SITE } from './site-fetch.js';
import type { Page } from './write-page.js';

/** Checks one HTML file, and draws it if it loads Attune. Of an `at-page-for` it lists the items. */
export async function buildPage(job: Job, settings: Settings): Promise<BuiltPage> {
  const { path, item } = job;
  const bytes = readFileSync(join(settings.root, path));
  const { page, loadsAttune } = readPage(bytes, job, settings);
  const { source, prefix, own, site } = page;
  // The job that listed an item has checked the file.
  const findings = item ? [] : inspect(source, { prefix, own, pathsFor: site.pathsFor });
  const listTag = own.includes('page-for') ? undefined : pageForTagOf(source, prefix);
  const report = (more: Partial<BuiltPage>, mistakes: Finding[] = []): BuiltPage => ({
    path: page.path,
    source: path,
    bytes,
    loadsAttune,
    undrawn: [],
    includes: 0,
    needsStyles: false,
    ...more,
    findings: [...findings, ...mistakes],
    reads: [...page.reads].map((file) => relative(site.root, file).replaceAll(sep, '/')),
    uses: more.uses ?? usesInFile(source.file, settings.prefixes),
  });
  const atList = (tag: Tag, message: string): Finding =>
    findingAt(source, tag, `${prefix}page-for`, message);
  if (!loadsAttune) {
    const message = 'The page does not load Attune, so no pages are made of it. Add the script.';
    return report(
      {},
      listTag ? [atList(listTag, message)] : checkForgottenScript(source, site, prefix),
    );
  }

  try {
    refuseToDraw(job, page, bytes);
    if (listTag && !item) {
      return report({ items: placeItems(await listItems(page), path, source.file) });
    }
    const drawn = await drawPage(page);
    const mistakes = drawn.undrawn.filter((note) => note.breaksPage || isMistake(note));
    const undrawn = drawn.undrawn.filter((note) => !isMistake(note));
    return report({ ...drawn, undrawn }, mistakes);
  } catch (error) {
    const message = messageOf(error);
    const asWritten = { bytes: page.encode(applyEdits(page.text, page.edits)) };
    if (error instanceof ScriptFailure) {
      page.reads.add(error.place.file);
      const finding = { ...error.place, attribute: `${prefix}build`, message, breaksPage: true };
      return report({ ...asWritten, stopsBuild: true }, [finding]);
    }
    if (listTag) {
      // Undrawn, the page of an item would show the designer's sample.
      const finding = atList(listTag, item ? `${item.name} cannot be drawn. ${message}` : message);
      return report({ ...asWritten, stopsBuild: Boolean(item) }, [
        { ...finding, breaksPage: true },
      ]);
    }
    const note = { file: source.file, line: 1, column: 1, attribute: '', message };
    return report({ ...asWritten, undrawn: [note] });
  }
}

/** Whether a note is a warning, and not only something that is left for the browser. */
function isMistake(note: Finding): boolean {
  return 'isMistake' in note || note.message.endsWith(LEAVES_THE_SITE);
}

function readPage(
  bytes: Uint8Array,
  { path, item, own: further = [] }: Job,
  { root, plan, prefixes, ...settings }: Settings,
): { page: Page; loadsAttune: boolean } {
  const site = new Site(root, plan.mount, plan.isMountKnown);
  const decoded = decodePage(bytes);
  const source = new Source(join(root, path), decoded.text);
  const base = baseOf(source, site.urlOf(path));
  const tags = findScriptTags(source, site, base);
  const prefix =
    tags.map(({ tag }) => attributeOf(tag, 'data-prefix')).find(Boolean) ?? settings.prefix;
  const own = [...(settings.ownDirectives[prefix] ?? []), ...further];
  const edits = pointAtScript(source, tags, plan.standIn.text, ({ isRooted }) =>
    site.linkTo(plan.standIn.path, base, isRooted),
  );
  if (item) edits.push(carryItem(source, item.json, decoded.isUnicode));
  const page = {
    ...decoded,
    ...{ source, edits, site, base, prefix, prefixes, own },
    path: item?.path ?? path,
    scriptTags: own.includes('build') ? [] : buildScriptsIn(source, prefix),
    stylesUrl: site.linkTo(plan.styles.path, base, tags[0]?.isRooted),
    reads: new Set(item ? [source.file] : []),
  };
  return { page, loadsAttune: tags.length > 0 };
}

function refuseToDraw({ path, whyNotDrawn }: Job, page: Page, bytes: Uint8Array): void {
  const { source, scriptTags, prefix } = page;
  if (whyNotDrawn && scriptTags.length > 0) {
    const tag = findingAt(source, scriptTags[0], `${prefix}build`, '');
    throw new ScriptFailure(tag, `${whyNotDrawn} Check that its scripts end.`);
  }
  if (whyNotDrawn) refuse(whyNotDrawn);
  if (bytes.length > LARGEST_FILE) refuse(`It is larger than ${LARGEST_FILE / 1e6} MB.`);
  if (/\.xhtml$/i.test(path)) refuse('It is XHTML.');
}
