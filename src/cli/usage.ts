import { parseArgs } from 'node:util';
import { nearest } from '../entries/dev/spelling.js';

/** What `--help` prints. */
export const HELP = `Usage:
  attune check [paths]    Find mistakes in HTML files and folders (default: this folder)
  attune init [folder]    Write a starter page with the script beside it; overwrite nothing

Options of check:
  --prefix <prefix>       What directives begin with (default: the page's data-prefix, or at-)
  --directives <names>    Your own directives, such as tooltip,sortable
  --json                  Print the findings as JSON

  -h, --help              Print this
  -v, --version           Print the version

Exit code: 0 if all is well, 1 for findings, 2 if the command could not run.`;

const OPTIONS = {
  prefix: { type: 'string' },
  directives: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options, as they were typed. */
export interface Options {
  prefix?: string;
  directives?: string[];
  json?: boolean;
  help?: boolean;
  version?: boolean;
}

/** A command that cannot be carried out as it was typed. */
export class Misuse extends Error {}

/** Sorts what was typed into the command, its paths and its options. */
export function readArguments(args: string[]): {
  command?: string;
  operands: string[];
  options: Options;
} {
  // Strict parsing would refuse the same, but in words that are meant for programmers.
  const parsed = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind === 'option') checkOption(token.name, token.rawName, token.value);
  }
  const [command, ...operands] = parsed.positionals;
  return { command, operands, options: parsed.values as Options };
}

function checkOption(name: string, typed: string, value?: string): void {
  if (!Object.hasOwn(OPTIONS, name)) {
    const meant = nearest(name, Object.keys(OPTIONS));
    throw new Misuse(`${typed} is not an option. ${meant ? `Use --${meant}.` : 'Leave it out.'}`);
  }
  if (OPTIONS[name as keyof Options].type === 'boolean') {
    if (value !== undefined) throw new Misuse(`${typed} takes no value. Write it alone.`);
  } else if (!value || value.startsWith('-'))
    throw new Misuse(`${typed} needs a value. Write one after it.`);
}
