import { INSTALLERS } from '../../entries/installers.js';
import { installParts } from '../../kernel/lifecycle/registry/start.js';
import { findFiles, readText } from '../files.js';
import { Source } from '../source.js';
import { isTemplated } from '../tree.js';
import { Misuse, type Options } from '../usage.js';
import { count } from '../wording.js';
import { describe, distinct, type Finding } from './finding.js';
import { inspect } from './inspect.js';
import { OwnDirectives } from './own-directives.js';

/** `attune check`: prints the mistakes in HTML files, and gives the exit code. */
export function check(paths: string[], options: Options): number {
  const files = findFiles(paths.length === 0 ? ['.'] : paths);
  if (files.length === 0) {
    const place = paths.join(', ') || 'this folder';
    throw new Misuse(`There is no HTML file in ${place}. Name a folder that has some, or a file.`);
  }
  const findings = findMistakes(files, options);
  if (options.json) {
    console.log(JSON.stringify({ files: files.length, findings: findings.map(forJson) }, null, 2));
  } else {
    for (const finding of findings) console.log(describe(finding));
    console.log(`${count(findings.length, 'mistake')} in ${count(files.length, 'file')}.`);
  }
  return findings.length > 0 ? 1 : 0;
}

/** The mistakes in some files. A directive that one of them defines counts in all. */
export function findMistakes(files: string[], options: Options = {}): Finding[] {
  const own = new OwnDirectives(options.directives ?? []);
  installParts(INSTALLERS);
  const read = (file: string): Source => new Source(file, readText(file));
  // Each file is parsed twice, as the trees of a large site would not fit in memory together.
  for (const file of files) own.learnFrom(read(file));
  const findings = files.flatMap((file) => {
    const source = read(file);
    const declared = source.valuesOf('script', 'data-prefix').find((text) => !isTemplated(text));
    const prefix = options.prefix || declared || 'at-';
    return inspect(source, { prefix, own: own.under(prefix) });
  });
  return distinct(findings);
}

function forJson({ file, line, column, attribute, message, includedBy }: Finding): Finding {
  return { file, line, column, attribute, message, includedBy };
}
