import { PARTS, type Part } from './parts.js';

/** The parts of these names, in the order of the table. */
export function partsNamed(names: Iterable<string>): Part[] {
  const wanted = new Set(names);
  // An `App` starts every part.
  return PARTS.filter(({ name }) => wanted.has(name) || wanted.has('App'));
}

/** The value of every flag in a script that has these parts, as a bundler's `define` takes them. */
export function flagsFor(parts: readonly Pick<Part, 'flags'>[]): Record<string, string> {
  const wanted = parts.flatMap(({ flags = [] }) => flags);
  const all = PARTS.flatMap(({ flags = [] }) => flags);
  const flags = all.map((flag) => [flag, String(wanted.includes(flag))]);
  return { ...Object.fromEntries(flags), DEV: 'false', IS_DRAWING: 'false' };
}

/**
 * The entry point of a classic script that has the kernel and these parts. Its imports are
 * relative to the root of the source.
 */
export function scriptSource(parts: readonly Pick<Part, 'install' | 'exports'>[]): string {
  const files = parts.flatMap(({ install }) => install ?? []);
  const members = parts.flatMap(({ exports = {} }) => Object.entries(exports));
  const installers = files.map((_file, index) => `install${index}`);
  const names = members.map(([name]) => name);
  const boot = `boot([${installers.join(', ')}], { ${names.join(', ')} })`;
  return [
    // The source is written as modules, which are strict. A classic script must ask for that.
    `'use strict';`,
    `import { boot, reportUnusedScript } from './entries/boot.js';`,
    ...files.map(
      (file, index) => `import { install as ${installers[index]} } from './${file}.js';`,
    ),
    ...members.map(([name, file]) => `import { ${name} } from './${file}.js';`),
    names.includes('App') ? `if (!${boot}) reportUnusedScript();` : `${boot};`,
  ].join('\n');
}
