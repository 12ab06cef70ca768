// A list or a branch that rests on a file carries what it was drawn with, so that it works before
// that file has come again.
import type { Scope } from '../../../kernel/expression/scope.js';
import type { DrawnAnswer } from '../../../kernel/lifecycle/markers/packed.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../../kernel/queue/report.js';
import { isPlain } from '../../../kernel/signals/copy.js';
import { plainOf } from '../../../kernel/signals/reactive.js';
import { Readable } from '../../../kernel/signals/readable.js';
import type { Items } from '../../../page/lists/items.js';
import { DATE } from '../../../page/regions/adoption/carried-items.js';
import { jsonIn } from '../../../page/regions/adoption/guesses.js';
import { Branch } from '../../../page/regions/branch.js';
import type { MarkedArea } from '../../../page/regions/marked-area.js';
import { actsWhenConnected } from './acting.js';
import { forOnePage } from './leave.js';
import { restsOnFile, variablesReadBy } from './rests-on.js';
import { fetchedObjects, scopesFromFiles } from './variables.js';

/** What each list shows. */
export const drawnLists = forOnePage(new Map<Binding, Items>());

const serials = forOnePage(new Map<object, number>());

/** What a region is to carry, if anything. It throws if a page cannot hold that. */
export function answerOf(region: MarkedArea): DrawnAnswer | undefined {
  const list = drawnLists.get(region.parent);
  const hasAnswer = region.newestChild && (list || region instanceof Branch);
  if (!hasAnswer || !restsOnFile(region)) return undefined;
  const acts = region.pattern && actsWhenConnected(region.pattern.root);
  const given = acts ? variablesReadBy(region, isGiven) : [];
  const copies = list?.values.map(serialOf);
  return {
    items: list?.values.map((item) => toCarried(item)),
    copies: copies?.some(Boolean) ? copies : undefined,
    labels: list?.labels?.map((label) => toCarried(label)),
    given: given.length > 0 ? given.map((name) => [name, jsonIn(region.scope, name)]) : undefined,
  };
}

/** Numbers an object that the page has made, as it may equal another. For all else it gives 0. */
function serialOf(held: unknown): number {
  const item = plainOf(held);
  if (typeof item !== 'object' || item === null || fetchedObjects.has(item)) return 0;
  const serial = serials.get(item) ?? serials.size + 1;
  serials.set(item, serial);
  return serial;
}

/** Whether a variable is there before the file, and does not follow from others. */
function isGiven(name: string, scope: Scope): boolean {
  if (scope === pageNames) return true;
  return !scopesFromFiles.has(scope) && !(scope.get(name) instanceof Readable);
}

function toCarried(held: unknown, around: unknown[] = []): unknown {
  const value = plainOf(held);
  if (value instanceof Date) return { [DATE]: value.getTime() };
  if (value === null || /^(string|boolean|undefined)$/.test(typeof value) || Number.isFinite(value))
    return value;
  const isData = Array.isArray(value) || (isPlain(value) && !(Symbol.iterator in value));
  if (!isData || around.includes(value))
    refuse('Its items come from a file, and are more than JSON can hold.');
  const inner = (member: unknown): unknown => toCarried(member, [...around, value]);
  if (Array.isArray(value)) return value.map(inner);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(member)]));
}
