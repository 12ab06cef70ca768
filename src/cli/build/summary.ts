import { count, kilobytes } from '../wording.js';
import type { BuildSummary } from './options.js';

const MOST_CAUSES_SHOWN = 10;
const MOST_NAMES_SHOWN = 20;

/** What a build prints at its end. */
export function describeSummary(summary: BuildSummary, out: string): string {
  const { pages, includes, copied, leftOut, script, undrawn, warnings } = summary;
  const work = `${count(includes, 'include')} put in place and ${count(copied, 'other file')} copied`;
  return [
    ...warnings,
    `${count(pages, 'page')} built in ${out}, with ${work.toLowerCase()}.`,
    script
      ? `Script: ${script.path}, ${kilobytes(script.size)} gzipped (was ${kilobytes(script.sizeBefore)}).`
      : 'No page has a script tag for Attune, such as <script src="attune.min.js" defer></script>.',
    ...describeLeftOut(leftOut),
    ...describeUndrawn(undrawn),
  ].join('\n');
}

function describeLeftOut(leftOut: BuildSummary['leftOut']): string[] {
  if (leftOut.length === 0) return [];
  const names = leftOut
    .slice(0, MOST_NAMES_SHOWN)
    .map(({ path, kept }) => (kept > 0 ? `${path} (all but ${count(kept, 'file')})` : path));
  const rest = leftOut.length - names.length;
  return [`Left out: ${names.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}.`];
}

function describeUndrawn(causes: BuildSummary['undrawn']): string[] {
  if (causes.length === 0) return [];
  const lines = causes.slice(0, MOST_CAUSES_SHOWN).map(({ reason, pages, place }) => {
    const others = pages > 1 ? ` (And on ${count(pages - 1, 'more page')}.)` : '';
    return `  ${place}: ${reason}${others}`;
  });
  const rest = causes.length - lines.length;
  const more = rest > 0 ? [`  And ${count(rest, 'more cause')}.`] : [];
  return ['Left as written, for the browser to draw:', ...lines, ...more];
}
