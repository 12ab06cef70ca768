import { nearest } from '../../entries/dev/spelling.js';
import { ALWAYS_THERE, PARTS, type Part } from '../../entries/parts.js';
import { partsNamed } from '../../entries/script-source.js';
import { readText, startOf } from '../files.js';
import { isOwnScript } from '../own-script.js';
import { Misuse } from '../usage.js';
import { DATE, INCLUDE_EVENT } from './directive-uses.js';
import { exportsReached } from './script-uses.js';
import { usesInFile, WRITTEN_INCLUDE } from './uses.js';

/** What adds to the parts that the files use. */
export interface Choice {
  /** Directives, `$names` or exports, each alone or with commas between them. */
  with?: string[];
  /** The prefix of the directives, if no script tag among the files declares it. */
  prefix?: string;
}

/** Files that hold no markup and no code that runs. */
const PASSIVE_FILE = /\.(map|css|pdf)$/i;
/** The script's tag may stand in any file, such as a layout that no parser reads. */
const DECLARED_PREFIX = /data-prefix\s*=\s*\\?["']?([a-z][a-z\d-]*)/gi;
/** The parts that put nodes into the page, which a morph would take out. */
const REGIONS = ['if', 'else', 'for', 'portal', 'include', 'DefinePageTemplate', 'showCopy'];

/** The parts that some files use, with those that are asked for. */
export function choosePartsFor(files: string[], choice: Choice): Part[] {
  const asked = partsAskedFor(choice);
  const prefixes = prefixesOf(files, choice);
  const uses = files.filter(mayUseAttune).flatMap((file) => usesInFile(file, prefixes));
  return partsFor(uses, asked);
}

/** The parts of the script for a site, from the uses of all its files. */
export function partsFor(allUses: Iterable<string>, asked: string[]): Part[] {
  const uses = [...new Set(allUses)];
  const names = new Set([...uses, ...exportsReached(uses, asked), ...asked]);
  const hasAny = (...wanted: string[]): boolean => wanted.some((name) => names.has(name));
  if (hasAny('model') && hasAny(DATE)) names.add('model-date');
  if (hasAny(WRITTEN_INCLUDE) && hasAny(INCLUDE_EVENT)) names.add('drawn');
  if (hasAny('htmx', 'refresh')) names.add('morphs');
  if (!hasAny(...REGIONS)) names.delete('morphs');
  return partsNamed([...names, ...asked]);
}

/** The names of the parts that `--with` means. */
export function partsAskedFor(choice: Choice): string[] {
  const words = (choice.with ?? []).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  return words.flatMap(partsCalled).map(({ name }) => name);
}

/** The prefixes that directives may have in some files. A layout may declare that of all pages. */
export function prefixesOf(files: string[], { prefix = 'at-' }: Pick<Choice, 'prefix'>): string[] {
  const declared = files
    .filter(mayUseAttune)
    .flatMap((file) => Array.from(readText(file).matchAll(DECLARED_PREFIX), ([, name]) => name));
  return [...new Set(['at-', prefix, ...declared])];
}

/** Whether a file is text that may hold markup or code, and is not Attune's own. */
export function mayUseAttune(file: string): boolean {
  if (PASSIVE_FILE.test(file)) return false;
  const start = startOf(file);
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(start);
  return (isUtf16 || !start.includes('\0')) && !isOwnScript(file);
}

/** What a word of `--with` means. A shell eats a bare `$`, so that may be left off. */
function partsCalled(word: string): readonly Part[] {
  if (word === 'all') return PARTS;
  if (ALWAYS_THERE.includes(word)) return [];
  for (const spelling of [word, word.replace(/^at-/, ''), `$${word}`]) {
    // A directive comes before an export of the same name, as with `html`.
    const part = PARTS.find((part) => namesOf(part).includes(spelling));
    if (part) return [part];
  }
  const meant = nearest(word, PARTS.flatMap(namesOf));
  const fix = meant ? `Did you mean ${meant}?` : 'Name a directive, a $name or an export.';
  throw new Misuse(`"${word}" is not a part. ${fix}`);
}

function namesOf({ name, kind, words, otherNames = [], exports = {} }: Part): string[] {
  return [name, ...otherNames, ...Object.keys(exports), ...(kind === 'builtin' ? words : [])];
}
