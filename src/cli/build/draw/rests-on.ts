// Tells what a drawn list or branch was worked out from, by the graph of signals.
import type { ReactiveNode } from 'alien-signals/system';
import { cached } from '../../../kernel/expression/cached.js';
import { findScope, type Scope } from '../../../kernel/expression/scope.js';
import { pageNames } from '../../../kernel/lifecycle/names/names.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import { directives } from '../../../kernel/lifecycle/registry/directive.js';
import { Reaction, react } from '../../../kernel/signals/reaction.js';
import { parseLoop } from '../../../markup/directives/for.js';
import { type Branch, branchBefore } from '../../../page/regions/branch.js';
import type { MarkedArea } from '../../../page/regions/marked-area.js';
import { declarations, FILE, scopesFromFiles, storedNames } from './variables.js';

const wordsIn = cached((text) => [...new Set(text.match(/[\p{ID_Continue}$]+/gu))]);

export function restsOnFile(region: MarkedArea): boolean {
  const startsFromFile = (scope: Scope | undefined): boolean =>
    !!scope && (scopesFromFiles.has(scope) || startsFromFile(scope.outer));
  return startsFromFile(region.scope) || sourcesOf(region).has(FILE);
}

/** What a script provides may come later than Attune, and may come from storage. */
export function restsOnScript(region: MarkedArea): boolean {
  const isProvided = (name: string, scope: Scope): boolean =>
    scope === pageNames && !itemNames().includes(name);
  return variablesReadBy(region, isProvided).length > 0;
}

export function restsOnStorage(region: MarkedArea): boolean {
  return (
    restsOnScript(region) || variablesReadBy(region, (name) => storedNames.has(name)).length > 0
  );
}

/** The names of the variables that a region has read, of those that `isWanted` accepts. */
export function variablesReadBy(
  region: MarkedArea,
  isWanted: (name: string, scope: Scope) => boolean,
): string[] {
  const words = new Set([...declarations, region.parent.value].flatMap(wordsIn));
  return [...words].sort().filter((name) => {
    const scope = findScope(region.scope, name);
    return scope && isWanted(name, scope) && hasRead(region, scope, name);
  });
}

/** The variables of a page that is made for an item, if it is one. */
export function itemNames(): string[] {
  // The page may have a directive of its own by that name.
  if (!directives.has('page-for')) return [];
  const attribute = directiveAttribute('page-for');
  const value =
    document.documentElement.getAttribute(attribute) ?? document.body?.getAttribute(attribute);
  return value ? parseLoop(value).names : [];
}

function hasRead(region: MarkedArea, scope: Scope, name: string): boolean {
  // Looking a name up subscribes to its variable, and to nothing else.
  const probe = react(() => scope.has(name));
  const variable = probe.deps?.dep;
  probe.end();
  return !!variable && sourcesOf(region).has(variable);
}

/** An `at-else` rests on the branches before it too. */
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
