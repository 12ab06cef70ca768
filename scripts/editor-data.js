// Completion for the directives in editors, from the table of parts.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ATTRIBUTES } from './parts.js';
import { readJson, root } from './shell.js';

/** The files for editors, by their names in lib/. */
export function editorData() {
  const attributes = ATTRIBUTES.map(({ name, summary, example }) => {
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
  for (const [name, data] of Object.entries(editorData())) {
    await writeFile(join(root, 'lib', name), `${JSON.stringify(data, null, 2)}\n`);
  }
}
