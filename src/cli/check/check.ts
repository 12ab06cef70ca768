import { findFiles, type pathsFor, readText } from '../files.js';
import { readScripts } from '../read/page-scripts.js';
import { Source } from '../source.js';
import { isTemplated } from '../tree.js';
import { Misuse, type Options, siteAddress } from '../usage.js';
import { count } from '../wording.js';
import { describe, distinct, type Finding } from './finding.js';
import { inspect } from './inspect.js';
import { OwnDirectives } from './own-directives.js';
import { pathsAt, pathsUnder, subPathOf } from './site-paths.js';

/** `attune check`: prints the mistakes in HTML files, and gives the exit code. */
export function check(paths: string[], options: Options): number {
  const files = findFiles(paths.length === 0 ? ['.'] : paths);
  if (files.length === 0) {
    const place = paths.join(', ') || 'this folder';
    throw new Misuse(`There is no HTML file in ${place}. Name a folder that has some, or a file.`);
  }
  const findings = findMistakes(files, options, paths);
  if (options.json) {
    console.log(JSON.stringify({ files: files.length, findings: findings.map(forJson) }, null, 2));
  } else {
    for (const finding of findings) console.log(describe(finding));
    console.log(`${count(findings.length, 'mistake')} in ${count(files.length, 'file')}.`);
  }
  return findings.length > 0 ? 1 : 0;
}

/**
 * The mistakes in some files, and in what they include. A directive that one of them defines counts
 * in all. `--url` is the address of the one among the `folders` that holds a file.
 */
export function findMistakes(
  files: string[],
  options: Options = {},
  folders: string[] = [],
): Finding[] {
  const address = siteAddress(options.url);
  const own = new OwnDirectives(options.directives ?? []);
  const read = (file: string): Source => new Source(file, readText(file));
  let subPath: string | undefined;
  const pathsOf = (file: string): typeof pathsFor | undefined => {
    if (address) return pathsAt(address, file, folders);
    return subPath ? pathsUnder(subPath) : undefined;
  };
  // Each file is parsed twice, as the trees of a large site would not fit in memory together.
  for (const file of files) {
    const source = read(file);
    subPath ??= subPathOf(source);
    own.read(source.text, file);
    own.readScripts(readScripts(source, pathsOf(file)));
  }
  const findings = files.flatMap((file) => {
    const source = read(file);
    const declared = source.valuesOf('script', 'data-prefix').find((text) => !isTemplated(text));
    const prefix = options.prefix || declared || 'at-';
    return inspect(source, { prefix, own: own.under(prefix), pathsFor: pathsOf(file) });
  });
  return distinct(findings);
}

function forJson({ file, line, column, attribute, message, includedBy }: Finding): Finding {
  return { file, line, column, attribute, message, includedBy };
}
