// The script that `attune build` runs in each page: Attune itself, less what only a browser knows.
import { INSTALLERS } from '../../../entries/installers.js';
import { compiler } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { observer } from '../../../kernel/lifecycle/observer/observer.js';
import { installParts, startWith } from '../../../kernel/lifecycle/registry/start.js';
import { idle } from '../../../kernel/queue/jobs.js';
import { keepDrawingDirectives } from './directives.js';
import { Failures, type Skips, type Undrawn } from './failures.js';
import { writeOutFields } from './fields.js';
import { type IncludeOutcome, writeOutIncludes } from './includes.js';
import { quickenQueries } from './queries.js';
import { writeOutRegions } from './regions.js';
import { hideTheBrowser, hideTheVisit } from './unknowns.js';
import { drawKnownVariables } from './variables.js';

/** What came of drawing a page. */
export interface Drawing {
  includes: number;
  undrawn: Undrawn[];
  /** The lists and branches that have failed. If there are any, the page is spoilt. */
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

/** Draws the first state into the document, and leaves it fit to be written as HTML. */
export async function draw(prefix: string, skips: Skips): Promise<Drawing> {
  const outcomes = await writeOutIncludes(document, prefix);
  installParts(INSTALLERS);
  hideTheBrowser();
  keepDrawingDirectives();
  const writeOutVariables = drawKnownVariables();
  const failures = new Failures(skips);
  startWith([], { prefix });
  await idle();

  const { undrawn, toSkip } = failures.sum();
  // Attune would take what is written out for a page to bring back to life.
  observer.listeners.clear();
  writeOutFields(prefix);
  writeOutVariables();
  writeOutRegions(document);
  return {
    includes: outcomes.filter(({ status }) => status === 'placed').length,
    undrawn: [...outcomes.flatMap((outcome) => undrawnInclude(outcome, prefix)), ...undrawn],
    toSkip,
  };
}

function undrawnInclude({ status, reason, element }: IncludeOutcome, prefix: string): Undrawn[] {
  if (status === 'placed') return [];
  const text = status === 'dynamic' ? `It is fetched in the browser, as ${reason}.` : `${reason}`;
  const message = text.replaceAll(`${location.origin}/`, '');
  // The check finds a missing file, and lets the author excuse one that only a server has.
  const breaksPage = /^Includes (form a loop|nest)/.test(message);
  return [{ element, attribute: `${prefix}include`, message, breaksPage }];
}
