import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** A scratch folder, which the caller removes, with these files in its subfolder `under`. */
export function makeFolder(files, under = '') {
  const folder = mkdtempSync(join(tmpdir(), 'attune-'));
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, under, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return folder;
}

/** The bytes of each file in a folder, by its path. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .sort()
    .filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path))]),
  );
}
