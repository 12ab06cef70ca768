import { parseArgs } from 'node:util';
import { nearest } from '../entries/dev/spelling.js';

/** What `--help` prints. */
export const HELP = `Usage:
  attune init [folder]                  Write a starter page with the script beside it
  attune dev [folder]                   Serve a site, follow each save, and show its mistakes
  attune check [paths]                  Find mistakes in HTML files (default: this folder)
  attune fit <paths> --out <file>       Write a script with only the parts that the files use
  attune build <folder> --out <folder>  Copy a site, with its pages drawn and its script fitted
  attune migrate <paths> [--write]      Turn Alpine 3 markup into Attune's

Options:
  --with <parts>          fit, build: add parts, such as persist,Model, or all
  --prefix <prefix>       What directives begin with (default: the page's data-prefix, or at-)
  --directives <names>    check, dev, build: your own directives, such as tooltip,sortable
  --url <address>         check, dev, build: where the site will live, as https://example.org/shop/
  --keep <glob>           dev, build: publish files that are left out otherwise, such as .env
  --exclude <glob>        dev, build: leave files out, such as drafts or "*.psd"
  --port <number>         dev: the port (default: 8400), or 0 for any free one
  --open                  dev: open the site in your browser
  --proxy <address>       dev: a back end for writes, PHP and what the folder lacks
  --write                 migrate: change the files, which are otherwise only shown
  --json                  check: print the findings as JSON
  -h, --help              Print this
  -v, --version           Print the version

Exit code: 0 if all is well, 1 for mistakes in the files, 2 if the command could not run.`;

const OPTIONS_OF = {
  check: ['prefix', 'directives', 'url', 'json'],
  init: [],
  dev: ['port', 'open', 'proxy', 'prefix', 'directives', 'url', 'keep', 'exclude'],
  fit: ['out', 'with', 'prefix'],
  build: ['out', 'with', 'prefix', 'directives', 'url', 'keep', 'exclude'],
  migrate: ['write'],
} satisfies Record<string, (keyof Options)[]>;

type Command = keyof typeof OPTIONS_OF;

const OPTIONS = {
  out: { type: 'string' },
  with: { type: 'string', multiple: true },
  prefix: { type: 'string' },
  directives: { type: 'string', multiple: true },
  url: { type: 'string' },
  keep: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  port: { type: 'string' },
  open: { type: 'boolean' },
  proxy: { type: 'string' },
  write: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options, as they were typed. */
export interface Options {
  out?: string;
  with?: string[];
  prefix?: string;
  directives?: string[];
  url?: string;
  keep?: string[];
  exclude?: string[];
  port?: string;
  open?: boolean;
  proxy?: string;
  write?: boolean;
  json?: boolean;
  help?: boolean;
  version?: boolean;
}

/** A command that cannot be carried out as it was typed. */
export class Misuse extends Error {}

/** A build that has stopped for mistakes in the site. Its message lists them. */
export class BrokenSite extends Error {}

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

/** Gives the name of the command, or refuses it or an option that it does not take. */
export function checkCommand(typed: string | undefined, options: Options): Command {
  const commands = Object.keys(OPTIONS_OF) as Command[];
  const command = commands.find((name) => name === typed);
  if (!typed) throw new Misuse(`A command is missing. Use ${oneOf(commands)}.`);
  if (!command) {
    const meant = nearest(typed, commands) ?? oneOf(commands);
    throw new Misuse(`"${typed}" is not a command. Use ${meant}.`);
  }
  for (const option of Object.keys(options)) {
    const owners = commands.filter((name) => OPTIONS_OF[name].some((own) => own === option));
    if (owners.includes(command)) continue;
    throw new Misuse(`--${option} is an option of ${oneOf(owners)}. Leave it out.`);
  }
  checkPrefix(options.prefix);
  return command;
}

/** Refuses what cannot be the prefix of directives. */
export function checkPrefix(prefix: string | undefined): void {
  if (prefix === undefined || /^[a-z][a-z\d-]*$/.test(prefix)) return;
  throw new Misuse(`"${prefix}" is not a prefix. Use one such as "data-at-".`);
}

/** What `--url` means: the address of the site's folder, so its path ends with a slash. */
export function siteAddress(typed: string | undefined): URL | undefined {
  if (typed === undefined) return undefined;
  if (!/^https?:\/\//i.test(typed) || !URL.canParse(typed)) {
    throw new Misuse(
      `"${typed}" is not a site's address. Use one such as https://example.org/shop/.`,
    );
  }
  const { origin, pathname } = new URL(typed);
  return new URL(origin + pathname.replace(/\/*(\/index\.html?)?$/, '/'));
}

function oneOf(words: string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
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
