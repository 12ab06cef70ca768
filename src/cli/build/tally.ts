import { join, relative } from 'node:path';
import { describe, distinct, type Finding } from '../check/finding.js';
import type { BuiltPage } from './jobs.js';
import type { BuildSummary } from './options.js';

/** Adds up the reports of pages, in a way that does not depend on their order. */
export class Tally {
  /** The paths of those that load Attune. */
  readonly pages = new Set<string>();
  includes = 0;
  needsStyles = false;
  /** The paths of the files that pages were drawn from, besides their own. */
  readonly reads = new Set<string>();
  readonly #root: string;
  readonly #shownRoot: string;
  readonly #findings: Finding[] = [];
  /** The files whose markup Attune will run: its pages, and what they include. */
  readonly #live = new Set<string>();
  readonly #causes = new Map<string, { first: Finding; pages: number }>();

  /** @param shownRoot The folder as the user spelt it. */
  constructor(root: string, shownRoot: string) {
    this.#root = root;
    this.#shownRoot = shownRoot;
  }

  add({ path, loadsAttune, findings, undrawn, includes, reads, needsStyles }: BuiltPage): void {
    if (loadsAttune) this.pages.add(path);
    this.includes += includes;
    this.needsStyles ||= needsStyles;
    for (const read of reads) if (read !== path) this.reads.add(read);
    for (const finding of findings) this.#findings.push(finding);
    for (const live of loadsAttune ? [path, ...reads] : []) this.#live.add(join(this.#root, live));
    const firstOfEach = new Map(
      undrawn
        .toSorted(byPlace)
        .reverse()
        .map((note) => [note.message, note]),
    );
    for (const [reason, note] of firstOfEach) {
      const { first = note, pages = 0 } = this.#causes.get(reason) ?? {};
      this.#causes.set(reason, {
        first: byPlace(note, first) < 0 ? note : first,
        pages: pages + 1,
      });
    }
  }

  /** What `attune check` finds, in its form. */
  findings(): { line: string; isFatal: boolean }[] {
    const mistakes = this.#findings.filter(
      ({ isOnlyForPage, file }) => !(isOnlyForPage && this.#live.has(file)),
    );
    return distinct(mistakes.toSorted(byPlace)).map((finding) => ({
      line: describe({ ...finding, file: this.#shown(finding.file) }),
      isFatal: Boolean(finding.breaksPage) && this.#live.has(finding.file),
    }));
  }

  undrawn(): BuildSummary['undrawn'] {
    const causes = [...this.#causes.values()].sort(
      (a, b) => b.pages - a.pages || byPlace(a.first, b.first),
    );
    return causes.map(({ first: { file, line, column, attribute, message }, pages }) => ({
      reason: `${attribute || 'The whole page'}: ${message.replace(/\s+/g, ' ')}`,
      pages,
      place: `${this.#shown(file)}:${line}:${column}`,
    }));
  }

  #shown(file: string): string {
    return join(this.#shownRoot, relative(this.#root, file));
  }
}

function byPlace(a: Finding, b: Finding): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  const byCaller = (a.includedBy ?? '').localeCompare(b.includedBy ?? '', 'en');
  return a.line - b.line || a.column - b.column || byCaller;
}
