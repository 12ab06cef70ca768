import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../kernel/queue/report.js';
import { inspect } from '../check/inspect.js';
import { Source } from '../source.js';
import { attributeOf } from '../tree.js';
import { drawPage } from './draw-page.js';
import { applyEdits } from './html/edits.js';
import { decodePage } from './html/encoding.js';
import type { BuiltPage, Job, Settings } from './jobs.js';
import { baseOf, findScriptTags, pointAtScript } from './script-tags.js';
import { Site } from './site.js';
import { LARGEST_FILE } from './site-fetch.js';

/** Checks one HTML file, and draws it if it loads Attune. */
export async function buildPage(
  { path, whyNotDrawn, own: further = [] }: Job,
  settings: Settings,
): Promise<BuiltPage> {
  const { mount, isMountKnown, standIn, styles } = settings.plan;
  const site = new Site(settings.root, mount, isMountKnown);
  const file = join(site.root, path);
  const bytes = readFileSync(file);
  const page = decodePage(bytes);
  const source = new Source(file, page.text);
  const base = baseOf(source, site.urlOf(path));
  const tags = findScriptTags(source, site, base);
  const prefix =
    tags.map(({ tag }) => attributeOf(tag, 'data-prefix')).find(Boolean) ?? settings.prefix;
  const own = [...(settings.ownDirectives[prefix] ?? []), ...further];
  const findings = inspect(source, { prefix, own, pathsFor: site.pathsFor });
  const loadsAttune = tags.length > 0;
  const checked = {
    path,
    source: path,
    bytes,
    loadsAttune,
    findings,
    undrawn: [],
    includes: 0,
    reads: [],
    needsStyles: false,
  };
  if (!loadsAttune) return checked;

  const edits = pointAtScript(source, tags, standIn.text, ({ isRooted }) =>
    site.linkTo(standIn.path, base, isRooted),
  );
  try {
    if (whyNotDrawn) refuse(whyNotDrawn);
    if (bytes.length > LARGEST_FILE) refuse(`It is larger than ${LARGEST_FILE / 1e6} MB.`);
    if (/\.xhtml$/i.test(path)) refuse('It is XHTML.');
    const stylesUrl = site.linkTo(styles.path, base, tags[0].isRooted);
    const drawn = await drawPage({ ...page, source, edits, site, path, prefix, own, stylesUrl });
    const undrawn = drawn.undrawn.map((note) => ({ file, ...note }));
    const fatal = undrawn.filter(({ breaksPage }) => breaksPage);
    return { ...checked, ...drawn, undrawn, findings: [...findings, ...fatal] };
  } catch (error) {
    const note = { file, line: 1, column: 1, attribute: '', message: (error as Error).message };
    return { ...checked, bytes: page.encode(applyEdits(page.text, edits)), undrawn: [note] };
  }
}
