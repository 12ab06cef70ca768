#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { buildCommand } from './build/command.js';
import { check } from './check/check.js';
import { fit } from './fit/fit.js';
import { init } from './init.js';
import { LIB } from './lib.js';
import { checkCommand, HELP, Misuse, type Options, readArguments } from './usage.js';

/** Each may give an exit code. */
const COMMANDS = { check, init, fit, build: buildCommand } satisfies Record<
  string,
  (operands: string[], options: Options) => unknown
>;

async function run(args: string[]): Promise<number> {
  const { command, operands, options } = readArguments(args);
  if (options.help || command === 'help') console.log(HELP);
  else if (options.version) console.log(version());
  else return (await COMMANDS[checkCommand(command, options)](operands, options)) ?? 0;
  return 0;
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', LIB), 'utf8')).version;
}

function explain(error: unknown): unknown {
  if (error instanceof Misuse) return `${error.message}\nFor more, run attune --help.`;
  const { message, syscall } = error as NodeJS.ErrnoException;
  return syscall ? `${message}. Check the path and its permissions.` : error;
}

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  // Never 1, which a script would take for findings.
  process.exitCode = 2;
  console.error('attune:', explain(error));
}
