import { nearest } from '../../entries/dev/spelling.js';
import { PARTS, type Part } from '../../entries/parts.js';
import { partsNamed } from '../../entries/script-source.js';
import { readText, startOf } from '../files.js';
import { isOwnScript } from '../own-script.js';
import { Misuse } from '../usage.js';
import { directiveExtendedBy } from './extensions.js';
import { prefixesIn, UsedParts } from './used-parts.js';

/** What adds to the parts that the files use. */
export interface Choice {
  /** Directives, `$names` or exports, each alone or with commas between them. */
  with?: string[];
  /** The prefix of the directives, if no script tag among the files declares it. */
  prefix?: string;
}

/** Files that hold no markup and no code that runs. */
const PASSIVE_FILE = /\.(map|css|pdf)$/i;

/** The parts that some files use, with those that are asked for and all that these need. */
export function choosePartsFor(files: string[], choice: Choice): Part[] {
  const asked = partsAskedFor(choice);
  return partsToShip(partsUsedBy(files, prefixesOf(files, choice), asked), asked);
}

/**
 * The parts of a script. One that extends a directive, as `model-date` does, goes where neither
 * that directive nor a script could reach it.
 */
export function partsToShip(used: string[], asked: string[]): Part[] {
  const parts = partsNamed([...used, ...asked]);
  if (parts.some(({ kind }) => kind === 'exports')) return parts;
  const isReachable = (name: string): boolean => {
    const directive = directiveExtendedBy(name);
    return !directive || parts.includes(directive);
  };
  return partsNamed([...used.filter(isReachable), ...asked]);
}

/** The names of the parts that `--with` means. */
export function partsAskedFor(choice: Choice): string[] {
  const words = (choice.with ?? []).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  return words.flatMap(partsCalled).map(({ name }) => name);
}

/** The prefixes that directives may have in some files. A layout may declare that of all pages. */
export function prefixesOf(files: string[], { prefix = 'at-' }: Pick<Choice, 'prefix'>): string[] {
  const declared = files.filter(mayUseAttune).flatMap((file) => prefixesIn(readText(file)));
  return [...new Set(['at-', prefix, ...declared])];
}

/** The names of the parts that some files may use. */
export function partsUsedBy(files: string[], prefixes: string[], asked?: string[]): string[] {
  const used = new UsedParts(prefixes);
  for (const file of files.filter(mayUseAttune)) used.read(file, readText(file));
  return used.names(asked);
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
  for (const spelling of [word, word.replace(/^at-/, ''), `$${word}`]) {
    const parts = PARTS.filter((part) => namesOf(part).includes(spelling));
    if (parts.length > 0) return parts;
  }
  const meant = nearest(word, PARTS.flatMap(namesOf));
  const fix = meant ? `Did you mean ${meant}?` : 'Name a directive, a $name or an export.';
  throw new Misuse(`"${word}" is not a part. ${fix}`);
}

function namesOf({ name, kind, words, exports = {} }: Part): string[] {
  return [name, ...Object.keys(exports), ...(kind === 'builtin' ? words : [])];
}
