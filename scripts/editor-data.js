// Completion for the directives in editors, from the table of parts.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ATTRIBUTES, PARTS } from './parts.js';
import { readJson, root } from './shell.js';

/** The forms of a value that may hold several steps. */
const WITH_STEPS = ['steps', 'handlers'];
/** Those whose hover text lists the `$names`. */
const WITH_NAMES = [...WITH_STEPS, 'pairs'];
const STEPS =
  'Steps may use `if`, `const`, `let`, `for (const x of xs)`, `try`, `await` and comments.';

/**
 * The files for editors, by their names in lib/.
 *
 * @example
 * editorData()['html-custom-data.json'].globalAttributes[0].name; // 'at-state'
 */
export function editorData() {
  const { name, version } = readJson('package.json');
  return {
    'html-custom-data.json': {
      version: 1.1,
      globalAttributes: ATTRIBUTES.map(forVsCode),
    },
    'web-types.json': {
      $schema: 'https://raw.githubusercontent.com/JetBrains/web-types/master/schema/web-types.json',
      name,
      version,
      'description-markup': 'markdown',
      contributions: { html: { attributes: ATTRIBUTES.map(forJetBrains) } },
    },
  };
}

const takesNoValue = ({ example, isOptional }) => !example && !isOptional;

function forVsCode(part) {
  return {
    name: `at-${part.name}`,
    description: { kind: 'markdown', value: describe(part) },
    ...(part.values && { values: part.values.map((name) => ({ name })) }),
    // With this set, VS Code adds no ="" after the name.
    ...(takesNoValue(part) && { valueSet: 'v' }),
  };
}

function forJetBrains(part) {
  return {
    name: `at-${part.name}`,
    description: describe(part),
    value: takesNoValue(part)
      ? { kind: 'no-value' }
      : { kind: 'plain', required: !part.isOptional },
  };
}

function describe({ name, summary, example, takes, values, isOptional }) {
  const markup = example ? `at-${name}="${example}"` : `at-${name}`;
  const paragraphs = [summary, `\`\`\`html\n${markup}\n\`\`\``];
  if (values) paragraphs.push(`Values: ${asCode(values)}.`);
  if (isOptional && example) paragraphs.push('The value may be left out.');
  if (WITH_STEPS.includes(takes)) paragraphs.push(STEPS);
  // Neither format can complete inside an expression, so the hover text lists what there is.
  if (WITH_NAMES.includes(takes)) paragraphs.push(listOfNames());
  return paragraphs.join('\n\n');
}

function listOfNames() {
  return PARTS.filter(({ name }) => name.startsWith('$'))
    .map(({ name, summary, members }) => {
      const line = `- \`${name}\`: ${summary}`;
      return members ? `${line} It has ${asCode(members)}.` : line;
    })
    .join('\n');
}

function asCode(words) {
  return words.map((word) => `\`${word}\``).join(', ');
}

/**
 * Writes VS Code's custom data and JetBrains' web-types to lib/.
 *
 * @example
 * await buildEditorData();
 */
export async function buildEditorData() {
  for (const [name, data] of Object.entries(editorData())) {
    await writeFile(join(root, 'lib', name), `${JSON.stringify(data, null, 2)}\n`);
  }
}
