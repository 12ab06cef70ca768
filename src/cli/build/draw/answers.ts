// A list or a branch that rests on a file carries what it was drawn with, so that it works before
// that file has come again.
import type { ReactiveNode } from 'alien-signals/system';
import { cached } from '../../../kernel/expression/cached.js';
import { findScope, type Scope } from '../../../kernel/expression/scope.js';
import type { DrawnAnswer } from '../../../kernel/lifecycle/markers/packed.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { refuse } from '../../../kernel/queue/report.js';
import { isPlain } from '../../../kernel/signals/copy.js';
import { Reaction, react } from '../../../kernel/signals/reaction.js';
import { plainOf } from '../../../kernel/signals/reactive.js';
import { Readable } from '../../../kernel/signals/readable.js';
import { parseLoop } from '../../../markup/directives/for.js';
import type { Items } from '../../../page/lists/items.js';
import { DATE } from '../../../page/regions/adoption/carried-items.js';
import { jsonIn } from '../../../page/regions/adoption/guesses.js';
import { Branch, branchBefore } from '../../../page/regions/branch.js';
import type { MarkedArea } from '../../../page/regions/marked-area.js';
import { actsWhenConnected } from './acting.js';
import { declarations, FILE, scopesFromFiles } from './variables.js';

const wordsIn = cached((text) => [...new Set(text.match(/[\p{ID_Continue}$]+/gu))]);

/** The variables of a page that is made for an item, if it is one. */
export function itemNames(): string[] {
  const attribute = directiveAttribute('page-for');
  const value =
    document.documentElement.getAttribute(attribute) ?? document.body?.getAttribute(attribute);
  return value ? parseLoop(value).names : [];
}

/** What each list shows. */
export const drawnLists = new Map<Binding, Items>();

/** What a region is to carry, if anything. It throws if a page cannot hold that. */
export function answerOf(region: MarkedArea): DrawnAnswer | undefined {
  const list = drawnLists.get(region.parent);
  if (!region.newestChild || !(list || region instanceof Branch)) return undefined;
  const sources = sourcesOf(region);
  if (!sources.has(FILE) && !startsFromFile(region.scope)) return undefined;
  const acts = region.pattern && actsWhenConnected(region.pattern.root);
  return {
    items: list?.values.map((item) => toCarried(item)),
    labels: list?.labels?.map((label) => toCarried(label)),
    given: acts ? givenFor(region, sources) : undefined,
  };
}

/** All that a region's value was worked out from. An `at-else` rests on the branches before it too. */
function sourcesOf(region: MarkedArea): Set<ReactiveNode> {
  const binding = region.parent;
  const isElse = binding.match.behaviour.attr === directiveAttribute('else');
  const sources = isElse ? sourcesOf(branchBefore(region as Branch)) : new Set<ReactiveNode>();
  for (let child = binding.newestChild; child; child = child.olderSibling) {
    if (child instanceof Reaction) sources.add(child);
  }
  for (const source of sources) {
    for (let link = source.deps; link; link = link.nextDep) sources.add(link.dep);
  }
  return sources;
}

function startsFromFile(scope: Scope | undefined): boolean {
  return !!scope && (scopesFromFiles.has(scope) || startsFromFile(scope.outer));
}

/** Whether a region rests on what a script provides, which may come later than Attune. */
export function restsOnScript(region: MarkedArea): boolean {
  const provided = wordsFor(region).filter(
    (name) => pageNames.has(name) && !itemNames().includes(name),
  );
  return provided.some((name) => hasRead(sourcesOf(region), pageNames, name));
}

/** The variables that a region has read, each with its JSON, but for those that follow from others. */
function givenFor(region: MarkedArea, sources: Set<ReactiveNode>): DrawnAnswer['given'] {
  const isGiven = (name: string): boolean => {
    const scope = findScope(region.scope, name);
    if (!scope || scopesFromFiles.has(scope) || !hasRead(sources, scope, name)) return false;
    return scope === pageNames || !(scope.get(name) instanceof Readable);
  };
  const names = wordsFor(region).filter(isGiven).sort();
  if (names.length === 0) return undefined;
  return Object.fromEntries(names.map((name) => [name, jsonIn(region.scope, name)]));
}

/** The names that a region may have read are among these. */
function wordsFor(region: MarkedArea): string[] {
  return [...new Set([...declarations, region.parent.value].flatMap(wordsIn))];
}

function hasRead(sources: Set<ReactiveNode>, scope: Scope, name: string): boolean {
  // Looking a name up subscribes to its variable, and to nothing else.
  const probe = react(() => scope.has(name));
  const variable = probe.deps?.dep;
  probe.end();
  return !!variable && sources.has(variable);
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
