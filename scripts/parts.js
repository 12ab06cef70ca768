// The table of parts, for the build. `node scripts/parts.js` writes the module's list of installers.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from './shell.js';

const { outputFiles } = buildSync({
  stdin: {
    contents: "export * from './parts.js'; export * from './script-source.js';",
    resolveDir: join(root, 'src/entries'),
  },
  bundle: true,
  format: 'esm',
  write: false,
});

export const { PARTS, ATTRIBUTES, flagsFor, partsNamed, scriptSource } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const INSTALLERS = join(root, 'src/entries/installers.ts');

/** What src/entries/installers.ts must hold: the `install` of every part, named for its file. */
export function installersSource() {
  const files = PARTS.flatMap(({ install }) => install ?? []).sort();
  const nameOf = (file) =>
    file
      .split('/')
      .slice(-2)
      .join('/')
      .replace(/[/-](.)/g, (_sign, letter) => letter.toUpperCase());
  return [
    '// Made from parts.ts by `node scripts/parts.js`. Edit the table, not this file.',
    ...files.map((file) => `import { install as ${nameOf(file)} } from '../${file}.js';`),
    '',
    '/** The `install` of every part. */',
    'export const INSTALLERS: (() => void)[] = [',
    ...files.map((file) => `  ${nameOf(file)},`),
    '];',
    '',
  ].join('\n');
}

/** Whether the committed list of installers is that of the table. */
export const areInstallersCurrent = () => readFileSync(INSTALLERS, 'utf8') === installersSource();

/** Brings the list of installers in line with the table. */
export function writeInstallers() {
  if (!areInstallersCurrent()) writeFileSync(INSTALLERS, installersSource());
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeInstallers();
