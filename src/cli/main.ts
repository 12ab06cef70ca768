#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { LIB } from './lib.js';
import { checkCommand, HELP, Misuse, type Options, readArguments } from './usage.js';

/** A command may give an exit code. */
type Command = (operands: string[], options: Options) => unknown;

/** Only the one that is run is loaded, since their libraries are slow to load. */
const COMMANDS = {
  check: async () => (await import('./check/check.js')).check,
  init: async () => (await import('./init.js')).init,
  dev: async () => (await import('./dev/command.js')).dev,
  fit: async () => (await import('./fit/fit.js')).fit,
  build: async () => (await import('./build/command.js')).buildCommand,
  migrate: async () => (await import('./migrate/command.js')).migrate,
} satisfies Record<string, () => Promise<Command>>;

async function run(args: string[]): Promise<number> {
  const { command, operands, options } = readArguments(args);
  if (options.help || command === 'help') console.log(HELP);
  else if (options.version) console.log(version());
  else {
    const carryOut = await COMMANDS[checkCommand(command, options)]();
    return (await carryOut(operands, options)) ?? 0;
  }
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
