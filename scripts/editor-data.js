// Completion for the directives in editors, from the catalog that `attune check` reads too.
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { readJson, root } from './shell.js';

async function readCatalog() {
  const source = await readFile(join(root, 'src/entries/catalog.ts'), 'utf8');
  const { code } = await transform(source, { loader: 'ts' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).CATALOG;
}

/** The files for editors, by their names in lib/. */
export function editorData(catalog) {
  const attributes = Object.entries(catalog).map(([name, { summary, example }]) => {
    const markup = example ? `at-${name}="${example}"` : `at-${name}`;
    const description = `${summary}\n\n\`\`\`html\n${markup}\n\`\`\``;
    return { name: `at-${name}`, description, standsAlone: !example };
  });
  const { name, version } = readJson('package.json');
  return {
    'html-custom-data.json': {
      version: 1.1,
      globalAttributes: attributes.map(({ name, description, standsAlone }) => ({
        name,
        description: { kind: 'markdown', value: description },
        // With this set, VS Code adds no ="" after the name.
        ...(standsAlone && { valueSet: 'v' }),
      })),
    },
    'web-types.json': {
      $schema: 'https://raw.githubusercontent.com/JetBrains/web-types/master/schema/web-types.json',
      name,
      version,
      'description-markup': 'markdown',
      contributions: {
        html: {
          attributes: attributes.map(({ name, description, standsAlone }) => ({
            name,
            description,
            value: { kind: 'plain', required: !standsAlone },
          })),
        },
      },
    },
  };
}

/** Writes VS Code's custom data and JetBrains' web-types to lib/. */
export async function buildEditorData() {
  for (const [name, data] of Object.entries(editorData(await readCatalog()))) {
    await writeFile(join(root, 'lib', name), `${JSON.stringify(data, null, 2)}\n`);
  }
}
