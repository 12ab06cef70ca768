import { resolve } from 'node:path';
import type { Position, Source } from '../source.js';
import type { Tag } from '../tree.js';

/** One mistake. The attribute is empty if the fault is that of a script or of the whole file. */
export interface Finding extends Position {
  file: string;
  attribute: string;
  /** The cause, and then the fix. */
  message: string;
  /** Whether the page surely fails for it, which stops `attune build`. */
  breaksPage?: boolean;
  /** Whether it is no mistake in a file that a page includes. */
  isOnlyForPage?: boolean;
  /** The name of the page that includes the file, if the mistake shows there. */
  includedBy?: string;
}

/** A finding at an attribute. */
export function findingAt(source: Source, tag: Tag, attribute: string, message: string): Finding {
  return { file: source.file, ...source.positionOf(tag, attribute), attribute, message };
}

/**
 * Each mistake once. Many pages may include one file, and the parser copies a formatting element
 * that was left open.
 */
export function distinct(findings: Finding[]): Finding[] {
  const firsts = new Map<string, Finding>();
  for (const finding of findings) {
    const key = [resolve(finding.file), finding.line, finding.column, finding.message].join();
    if (!firsts.has(key)) firsts.set(key, finding);
  }
  return [...firsts.values()];
}

/** A finding as one line. */
export function describe({ file, line, column, attribute, message, includedBy }: Finding): string {
  const subject = message.startsWith(attribute) ? '' : `${attribute}: `;
  const caller = includedBy ? ` (included by ${includedBy})` : '';
  return `${file}:${line}:${column}: ${subject}${message.replace(/\s*\n\s*/g, ' ')}${caller}`;
}
