#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { nearest } from '../entries/dev/spelling.js';
import { check } from './check/check.js';
import { init } from './init.js';
import { HELP, Misuse, readArguments } from './usage.js';

/** The folder of the built command, which holds the scripts too. */
const lib = new URL('.', import.meta.url);

function run(args: string[]): number {
  const { command, operands, options } = readArguments(args);
  if (options.help || command === 'help') console.log(HELP);
  else if (options.version) console.log(version());
  else if (command === 'check') return check(operands, options);
  else if (command === 'init') init(operands, options, lib);
  else if (!command) throw new Misuse('A command is missing. Use check or init.');
  else {
    const meant = nearest(command, ['check', 'init']) ?? 'check or init';
    throw new Misuse(`"${command}" is not a command. Use ${meant}.`);
  }
  return 0;
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', lib), 'utf8')).version;
}

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  // Never 1, which a script would take for findings.
  process.exitCode = 2;
  const { message, syscall } = error as NodeJS.ErrnoException;
  if (error instanceof Misuse) console.error(`attune: ${message}\nFor more, run attune --help.`);
  else
    console.error('attune:', syscall ? `${message}. Check the path and its permissions.` : error);
}
