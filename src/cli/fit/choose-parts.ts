import { closeSync, openSync, readSync } from 'node:fs';
import { nearest } from '../../entries/dev/spelling.js';
import { PARTS, type Part } from '../../entries/parts.js';
import { partsNamed } from '../../entries/script-source.js';
import { readText } from '../files.js';
import { Misuse } from '../usage.js';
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
const OWN_BANNER = '/*! Attune ';
const FIRST_BYTES = 1024;

/**
 * The parts that some files use, with those that are asked for and all that these need.
 *
 * @example
 * choosePartsFor(['index.html'], { with: ['persist,Model'] });
 */
export function choosePartsFor(files: string[], choice: Choice): Part[] {
  const asked = (choice.with ?? []).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  const added = asked.flatMap(partsCalled).map(({ name }) => name);
  const texts = files.filter(mayUseAttune);
  // Read twice, as the layout that declares a prefix may come after the pages that use it.
  const prefixes = texts.flatMap((file) => prefixesIn(readText(file)));
  const used = new UsedParts([...new Set(['at-', choice.prefix ?? 'at-', ...prefixes])]);
  for (const file of texts) used.read(file, readText(file));
  return partsNamed([...used.names(), ...added]);
}

/**
 * Whether a file is one of Attune's own scripts, shipped or fitted.
 *
 * @example
 * isOwnScript('lib/attune.min.js'); // true
 */
export function isOwnScript(file: string): boolean {
  return startOf(file).startsWith(OWN_BANNER);
}

function mayUseAttune(file: string): boolean {
  if (PASSIVE_FILE.test(file)) return false;
  const start = startOf(file);
  const isUtf16 = /^(\xff\xfe|\xfe\xff)/.test(start);
  return !start.startsWith(OWN_BANNER) && (isUtf16 || !start.includes('\0'));
}

/** The first bytes of a file, as one character each. */
function startOf(file: string): string {
  const bytes = Buffer.alloc(FIRST_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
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
