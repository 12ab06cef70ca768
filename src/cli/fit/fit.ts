import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { entryAt, findFiles } from '../files.js';
import { isOwnScript } from '../own-script.js';
import { Misuse, type Options } from '../usage.js';
import { count, kilobytes } from '../wording.js';
import { choosePartsFor } from './choose-parts.js';
import { gzippedSize, makeScript } from './make-script.js';

/** `attune fit`: writes a script with only the parts that some files use. */
export async function fit(paths: string[], options: Options): Promise<void> {
  const { out } = options;
  if (paths.length === 0) throw new Misuse('The files are missing. Name a folder, or some files.');
  if (!out) throw new Misuse('--out is missing. Name the script to write, such as attune.js.');
  checkReplaceable(out);
  const files = findFiles(paths, /./);
  if (files.length === 0)
    throw new Misuse(`There is no file in ${paths.join(', ')}. Check the path.`);

  const parts = choosePartsFor(files, options);
  const script = await makeScript(parts);
  writeWhole(out, script);
  const names = parts.map(({ name }) => name).join(', ');
  console.log(
    `${count(parts.length, 'part')} in ${count(files.length, 'file')}${names && ': '}${names}.`,
  );
  console.log(`Wrote ${out}, ${kilobytes(await gzippedSize(script))} gzipped.`);
}

function checkReplaceable(out: string): void {
  const entry = entryAt(out);
  if (entry?.isDirectory()) throw new Misuse(`${out} is a folder. Name a file, such as attune.js.`);
  if (entry && (!entry.isFile() || (entry.size > 0 && !isOwnScript(out)))) {
    throw new Misuse(`${out} is not one of Attune's scripts, so it is kept. Name another file.`);
  }
}

/** A server that is running never gets half a script. */
function writeWhole(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
