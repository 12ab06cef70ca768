// The script that `attune build` runs in each page: Attune itself, less what only a browser knows.
import { onMisspeltField } from '../../../entries/dev/misspelt-fields.js';
import { INSTALLERS } from '../../../entries/installers.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { installParts, startWith } from '../../../kernel/lifecycle/registry/start.js';
import { idle } from '../../../kernel/queue/jobs.js';
import { readAddress } from '../../../services/router/address.js';
import { actorsIn, holdBack, isHeldBack } from './acting.js';
import { holdBackCopies } from './copies.js';
import { DrawingDirectives } from './directives.js';
import { lastingFailures, noteOn, Skipped, type Skips, skipOf, type Undrawn } from './failures.js';
import { writeOutFields } from './fields.js';
import { type IncludeOutcome, writeOutIncludes } from './includes.js';
import { writeOutMarkup } from './outputs.js';
import { quickenQueries } from './queries.js';
import { keepAuthoredBranches, noteAnswers, writeOutRegions } from './regions.js';
import { isSample, removeSamples } from './samples.js';
import { watchSought } from './sought.js';
import { hideTheBrowser, hideTheVisit } from './unknowns.js';
import { writeOutVariables } from './variables.js';

export { listItems } from './items.js';
export { leavePage } from './leave.js';
export { runScripts } from './site-scripts.js';

/** What came of drawing a page. */
export interface Drawing {
  includes: number;
  undrawn: Undrawn[];
  /** The directives that have spoilt the page, which is to be drawn again without them. */
  toSkip: Skips;
}

/** Readies a window, once, before the first copy of Attune that draws in it. */
export function prepareWindow(): void {
  quickenQueries();
  hideTheVisit();
  // So that no page can leave anything on them for the next.
  for (const name of compiler.guard.globals.keys()) {
    Object.freeze(Reflect.get(window, name));
  }
}

/**
 * Draws the first state into the document, and leaves it fit to be written as HTML. `own` names the
 * directives and `$names` that the page has of its own.
 */
export async function draw(prefix: string, skips: Skips, own: string[] = []): Promise<Drawing> {
  startWith([], { prefix });
  readAddress();
  // Unlike the other globals, this is a stand-in that each copy of Attune has of its own.
  Object.freeze(compiler.guard.globals.get('Object'));
  const skipped = new Skipped(skips);
  const takenAway = watchSought(skips);
  const heldBefore = actorsIn(document).filter(isHeldBack);
  const outcomes = await writeOutIncludes(document, prefix, skips);
  const slips: Undrawn[] = [];
  onMisspeltField((message, { element, attribute }) => {
    slips.push({ element, attribute, message, isMistake: true });
  });
  installParts(INSTALLERS);
  const directives = new DrawingDirectives(own, skipped);
  hideTheBrowser(own);
  await idle();

  const failed = lastingFailures();
  const spoilt = failed.filter(([{ match }]) => match.behaviour.claims);
  const toSkip = spoilt.map(([binding, reason]) => skipOf(binding, reason));
  if (toSkip.length === 0) {
    await directives.finish();
    toSkip.push(...writeOut(skipped, failed, own), ...takenAway());
    [...heldBefore, ...outcomes.flatMap(({ toHoldBack = [] }) => toHoldBack)].forEach(holdBack);
  }
  return {
    includes: outcomes.filter(({ status }) => status === 'placed').length,
    undrawn: [
      ...outcomes.flatMap((outcome) => undrawnInclude(outcome, prefix)),
      ...skipped.notes(),
      ...failed.map(([binding, reason]) => noteOn(binding, reason)),
      ...slips,
    ],
    toSkip: toSkip.filter(([directive]) => !skips.some(([earlier]) => earlier === directive)),
  };
}

/** Turns the live page into plain HTML. It gives the directives whose work HTML cannot hold. */
function writeOut(skipped: Skipped, failed: [Binding, string][], own: string[]): Skips {
  writeOutFields((element) => isSample(element, 'value', skipped));
  removeSamples(skipped, failed, own);
  writeOutMarkup();
  writeOutVariables();
  const skips = [...holdBackCopies(), ...noteAnswers()];
  keepAuthoredBranches();
  writeOutRegions(document);
  return skips;
}

function undrawnInclude({ status, reason, element }: IncludeOutcome, prefix: string): Undrawn[] {
  if (status === 'placed') return [];
  const text = status === 'dynamic' ? `It is fetched in the browser, as ${reason}.` : `${reason}`;
  const message = text.replaceAll(`${location.origin}/`, '');
  // The check finds a missing file, and lets the author excuse one that only a server has.
  const breaksPage = /^Includes (form a loop|nest)/.test(message);
  return [{ element, attribute: `${prefix}include`, message, breaksPage }];
}
