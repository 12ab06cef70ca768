import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { cached } from '../kernel/expression/cached.js';
import { Try_ } from '../kernel/queue/try.js';
import { decodeText } from '../services/requests/encodings.js';
import { Misuse } from './usage.js';

/** How the name of an HTML file ends. */
export const HTML_FILE = /\.(x?html|htm)$/i;

/** What is at a path, if anything can be. */
export function entryAt(path: string): Stats | undefined {
  return Try_.sync(() => statSync(path))[0];
}

/** A file's text, decoded as a browser would. Node's own decoder misreads Windows-1252. */
export function readText(file: string): string {
  return decodeText(new Uint8Array(readFileSync(file)).buffer, 'text/html', StandardDecoder);
}

/** Wraps a function of a file so that it runs once, and again only after the file has changed. */
export function cachedUntilSaved<T>(make: (file: string) => T): (file: string) => T {
  const entryFor = cached((): { version?: string; result?: T } => ({}));
  return (file) => {
    const { size, ctimeMs, ino } = statSync(file);
    const version = `${size} ${ctimeMs} ${ino}`;
    const entry = entryFor(file);
    if (entry.version !== version) Object.assign(entry, { result: make(file), version });
    return entry.result as T;
  };
}

/** The files that are named, and the `wanted` files in the folders that are, each once. */
export function findFiles(paths: string[], wanted: RegExp = HTML_FILE): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  const visit = (path: string, isNamed: boolean): void => {
    const entry = entryAt(path);
    if (!entry && isNamed) throw new Misuse(`There is no file or folder ${path}. Check the path.`);
    const isWanted = isNamed || entry?.isDirectory() || (entry?.isFile() && wanted.test(path));
    // By the real path, since a link may lead back to a folder that holds it.
    if (!isWanted || visited.has(realpathSync(path))) return;
    visited.add(realpathSync(path));
    if (!entry?.isDirectory()) {
      files.push(path);
      return;
    }
    for (const name of readdirSync(path).sort()) {
      if (name !== 'node_modules' && !name.startsWith('.')) visit(join(path, name), false);
    }
  };
  for (const path of paths) visit(path, true);
  return files;
}

/**
 * The paths on disk that a URL in a file may mean, or nothing if it names another site. The site's
 * root is not known, so a URL that starts from there is tried in each folder above the file.
 */
export function pathsFor(url: string, file: string, base = ''): string[] | undefined {
  const steps = [base, url].map((step) => step.trim().replaceAll('\\', '/'));
  if (steps.some((step) => /^([a-z][\w+.-]*:|\/\/)/i.test(step))) return undefined;
  const follow = (start: URL, path: string[]): string => {
    const end = path.reduce((from, step) => new URL(step, from), start);
    // A stray % is part of the name.
    return Try_.sync(() => fileURLToPath(end))[0] ?? end.pathname;
  };
  const rooted = steps.findLastIndex((step) => step.startsWith('/'));
  if (rooted < 0) return [follow(pathToFileURL(file), steps)];
  const fromRoot = [`.${steps[rooted]}`, ...steps.slice(rooted + 1)];
  return foldersAbove(resolve(file)).map((root) => follow(pathToFileURL(`${root}/`), fromRoot));
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** Whether there is a file at a path. */
export function isFile(path: string): boolean {
  return entryAt(path)?.isFile() ?? false;
}

/** The first bytes of a file, as one character each. */
export function startOf(file: string): string {
  const bytes = Buffer.alloc(1024);
  const descriptor = openSync(file, 'r');
  try {
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
