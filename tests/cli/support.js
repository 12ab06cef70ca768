// Scratch folders, and the built command to run in them.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { findMistakes } from '../../src/cli/check/check.js';
import { makeFolder } from '../support/folders.js';

// Not by `new URL`, which under jsdom is not Node's own.
export const command = join(import.meta.dirname, '../../lib/cli.js');

/** A folder with these files, by their paths, that goes when the test ends. */
export function folderWith(files = {}) {
  const folder = makeFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Runs `attune` in a folder. */
export function attune(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], { cwd });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Checks the first of some files, or one page, and gives each finding as `line:column message`. */
export function mistakes(files, options) {
  const all = typeof files === 'string' || Buffer.isBuffer(files) ? { 'page.html': files } : files;
  const folder = folderWith(all);
  return findMistakes([join(folder, Object.keys(all)[0])], options).map(
    ({ line, column, message }) =>
      `${line}:${column} ${message.replace(new RegExp(`\\S*${basename(folder)}.`), '')}`,
  );
}

/** A whole page that loads Attune. Its body starts on line 2. */
export function page(body, attributes = 'defer') {
  return `<!doctype html><script src="attune.min.js" ${attributes}></script>\n${body}`;
}

/** Matches a list of findings that holds these texts, one in each. */
export function holding(...texts) {
  return texts.map((text) => expect.stringContaining(text));
}
