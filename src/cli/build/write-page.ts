// Turns the document of a drawn page into its file.
import { parse } from 'parse5';
import { refuse } from '../../kernel/queue/report.js';
import { type Finding, findingAt } from '../check/finding.js';
import { usesInPage } from '../fit/uses.js';
import type { Position, Source } from '../source.js';
import { attributeOf, contentOf, type Tag, tagsIn } from '../tree.js';
import type { Drawing } from './draw/draw.js';
import type { Skips } from './draw/failures.js';
import type { Abridgement } from './html/abridge.js';
import type { AuthoredPage } from './html/authored-page.js';
import { type Edit, offsetBefore } from './html/edits.js';
import type { DecodedPage } from './html/encoding.js';
import { asciiJson, MarkupWriter } from './html/markup.js';
import { findMisread } from './html/reads-back.js';
import type { BuiltPage } from './jobs.js';
import { ScriptFailure } from './scripts/failure.js';
import { ORIGIN, type Site } from './site.js';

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

export type DrawnPage = Pick<BuiltPage, 'bytes' | 'includes' | 'needsStyles' | 'undrawn' | 'uses'>;

/** What earlier tries at a page have taught. */
export interface Lessons {
  skips: Skips;
  /** Selectors for elements that jsdom must be given whole. */
  selectors: string[];
  /** Why the page's scripts are left to the browser. */
  scriptFailure?: ScriptFailure;
}

/** One try at a page, whose outcome is in the stage's document. */
export interface Attempt {
  abridgement: Abridgement;
  authored: AuthoredPage;
  drawing: Drawing;
}

/** The directives that put nodes on the page. */
const OF_CONTENT = ['for', 'if', 'else', 'html', 'text'];

/** Gives nothing if it has added to the lessons for another try. */
export function writeOut(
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
    const pattern = !authored.has(element) && patternOf(element, note.attribute, source);
    if (pattern) return { ...findingAt(source, pattern, note.attribute, ''), ...note };
    const location = authored.locationOf(element);
    const { startOffset = 0 } = location?.attrs?.[note.attribute] ?? location ?? {};
    const position = positionIn(source.text, offsetBefore(edits, startOffset));
    return { file: source.file, ...position, ...note };
  });
  if (scriptFailure) {
    const { place, message } = scriptFailure;
    undrawn.push({ ...place, attribute: `${prefix}build`, message });
  }
  const root = { ...readBack, childNodes: [...readBack.childNodes, ...abridgement.inertTags()] };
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

/** The tag that an element is a copy of, going by one of its directives. */
function patternOf(element: Element, attribute: string, { root }: Source): Tag | undefined {
  const value = element.getAttribute(attribute);
  return tagsIn(root, contentOf).find((tag) => attributeOf(tag, attribute) === value);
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
  const links = [...document.querySelectorAll('link')];
  if (links.some((link) => link.getAttribute('href') === href)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}
