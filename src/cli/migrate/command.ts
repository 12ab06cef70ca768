import { INSTALLERS } from '../../entries/installers.js';
import { installParts } from '../../kernel/lifecycle/registry/start.js';
import { Misuse } from '../usage.js';
import { count } from '../wording.js';
import { Plan } from './plan.js';
import type { Component } from './read/component.js';
import type { TextFile } from './read/text-file.js';
import { rewriteCloakRules } from './write/cloak.js';
import { saveAll } from './write/save.js';
import { ScriptTags } from './write/tags.js';

/** `attune migrate`: shows or makes the changes from Alpine to Attune, and gives the exit code. */
export function migrate(paths: string[], { write }: { write?: boolean }): number {
  if (paths.length === 0)
    throw new Misuse('migrate needs a path. Name the folder of your site, or its pages.');
  installParts(INSTALLERS);
  const plan = new Plan(paths);
  if (plan.site.pages.length === 0)
    throw new Misuse(
      `There is no page in ${paths.join(', ')}. Name a folder that has some, or a file.`,
    );
  const { newFiles, notes } = new ScriptTags(plan);
  rewriteCloakRules(plan);
  const changed = plan.site.files.filter(({ changes }) => changes.hasChanged());
  if (write) {
    // New scripts first, so that no page ever names one that is missing.
    const encoded = changed.map(
      ({ file, changes, encode }) => [file, encode(changes.toString())] as const,
    );
    saveAll(new Map<string, Uint8Array | string>([...newFiles, ...encoded]));
  }
  const lines = [
    ...changed.flatMap((file) =>
      write ? `Changed ${file.file}.` : [file.file, ...changedLines(file), ''],
    ),
    ...[...newFiles.keys()].map((file) => `${write ? 'Wrote' : 'Would write'} ${file}.`),
    ...plan.conversions.flatMap((conversion) => conversion.notes),
    ...notes,
    ...listDifferences(plan),
    ...plan.kept.map(describe),
    summary(plan, !!write, changed.length),
  ];
  console.log(lines.join('\n'));
  return plan.kept.length > 0 ? 1 : 0;
}

/** Each difference is said once, with all its places below it. */
function listDifferences({ conversions }: Plan): string[] {
  const all = conversions.flatMap(({ differences }) => differences);
  return Array.from(new Set(all.map(({ text }) => text)), (difference) => {
    const places = all.filter(({ text }) => text === difference).map(({ place }) => place);
    return `Converted, with a difference: ${difference}\n  ${[...new Set(places)].join(', ')}`;
  });
}

function describe({ place, title, reason, page }: Component): string {
  const cause = reason?.place ? `${reason.place.replace(`${page.file}:`, 'Line ')}: ` : '';
  return `${place}: ${title} stays with Alpine. ${page.serverTags.restore(cause + reason?.message)}`;
}

function summary({ conversions, kept }: Plan, isWritten: boolean, files: number): string {
  if (conversions.length + kept.length + files === 0)
    return 'There is nothing of Alpine to convert.';
  const done = `${count(conversions.length, 'component')} ${isWritten ? 'converted' : 'can be converted'}`;
  const left = kept.length > 0 ? `, and ${kept.length} left to Alpine` : '';
  return `${done}${left}.${isWritten || files === 0 ? '' : ' To change the files, add --write.'}`;
}

/** The lines that go and those that come. After each change, it looks for the nearest line that both have. */
function changedLines({ text, changes }: TextFile): string[] {
  const [before, after] = [text, changes.toString()].map((whole) => whole.split(/\r\n?|\n/));
  const shown: string[] = [];
  for (let [old, now] = [0, 0]; old < before.length || now < after.length; old++, now++) {
    const [gone, come] = distanceToMatch(before, old, after, now);
    shown.push(
      ...before
        .slice(old, old + gone)
        .map((line, index) => `${String(old + index + 1).padStart(5)} - ${line}`),
    );
    shown.push(...after.slice(now, now + come).map((line) => `      + ${line}`));
    old += gone;
    now += come;
  }
  return shown;
}

function distanceToMatch(
  before: string[],
  old: number,
  after: string[],
  now: number,
): [number, number] {
  const [oldLeft, nowLeft] = [before.length - old, after.length - now];
  for (let total = 0; total < oldLeft + nowLeft; total++) {
    for (
      let gone = Math.max(0, total - nowLeft + 1);
      gone <= Math.min(total, oldLeft - 1);
      gone++
    ) {
      if (before[old + gone] === after[now + total - gone]) return [gone, total - gone];
    }
  }
  return [oldLeft, nowLeft];
}
