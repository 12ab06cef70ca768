import { INSTALLERS } from '../../entries/installers.js';
import { installParts } from '../../lifecycle/registry/start.js';
import { findFiles, readText } from '../files.js';
import { Source } from '../source.js';
import { isTemplated } from '../tree.js';
import { Misuse, type Options } from '../usage.js';
import { count } from '../wording.js';
import { type Finding, inspect } from './inspect.js';
import { OwnDirectives } from './own-directives.js';

/** `attune check`: prints the mistakes in HTML files, and gives the exit code. */
export function check(paths: string[], options: Options): number {
  const files = findFiles(paths[0] === undefined ? ['.'] : paths);
  if (!files[0]) {
    const place = paths.join(', ') || 'this folder';
    throw new Misuse(`There is no HTML file in ${place}. Name a folder that has some, or a file.`);
  }
  const findings = findMistakes(files, options);
  if (options.json)
    console.log(JSON.stringify({ files: files.length, findings }, withoutSeverity, 2));
  else {
    for (const finding of findings) console.log(describe(finding));
    console.log(`${count(findings.length, 'mistake')} in ${count(files.length, 'file')}.`);
  }
  return findings[0] ? 1 : 0;
}

/** The mistakes in some files. A directive that one of them defines counts in all. */
export function findMistakes(files: string[], options: Options = {}): Finding[] {
  const own = new OwnDirectives(options.directives ?? []);
  installParts(INSTALLERS);
  const read = (file: string): Source => new Source(file, readText(file));
  // Each file is parsed twice, as the trees of a large site would not fit in memory together.
  for (const file of files) own.learnFrom(read(file));
  return files.flatMap((file) => {
    const source = read(file);
    const declared = source.valuesOf('script', 'data-prefix').find((text) => !isTemplated(text));
    const prefix = options.prefix || declared || 'at-';
    return inspect(source, { prefix, own: own.under(prefix) });
  });
}

/**
 * A finding as one line.
 *
 * @example
 * describe(finding); // 'a.html:1:4: at-txt is not a directive. Did you mean at-text?'
 */
export function describe({ file, line, column, attribute, message }: Finding): string {
  const subject = message.startsWith(attribute) ? '' : `${attribute}: `;
  return `${file}:${line}:${column}: ${subject}${message.replace(/\s*\n\s*/g, ' ')}`;
}

function withoutSeverity(key: string, value: unknown): unknown {
  return key === 'breaksPage' ? undefined : value;
}
