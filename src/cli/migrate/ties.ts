// What must stay with Alpine together.
import { basename } from 'node:path';
import { nameIn } from '../javascript.js';
import { storesIn } from './convert/magics.js';
import { EQUIVALENTS, isRewritten, listenersIn } from './convert/script.js';
import { Reason } from './keep.js';
import { ancestorsOf, freeNames, nodesIn } from './read/code.js';
import type { Component, Scope } from './read/component.js';
import { type Marked, Page } from './read/page.js';
import {
  type AlpineUse,
  alpineUsesIn,
  type Definition,
  looksForAlpine,
  type Script,
  tie,
  type Unit,
} from './read/script.js';
import { hasServerTag } from './read/server-tags.js';
import { findDefinition, holdsAlpine, type Site } from './read/site.js';

/** Alpine's functions that leave converted markup alone, though they need Alpine on the page. */
const HARMLESS = /^(plugin|start|directive|magic|debounce|throttle|version)$/;

/** The scopes of other files that may lie around a component, as around a slot or an include. */
export function scopesAround(component: Component, all: Component[]): [Scope, Component][] {
  const { site, page } = component;
  const others = new Set(site.companionsOf(page).slice(1));
  return all
    .filter((outer) => others.has(outer.page))
    .flatMap((outer) =>
      outer.scopes
        .filter(({ element }) => mayHold(outer.page, element, page))
        .map((scope): [Scope, Component] => [scope, outer]),
    );
}

function mayHold(outer: Page, { tag, startTag }: Marked, inner: Page): boolean {
  const source = outer.sourceOf(tag);
  const content = source.slice(startTag.length);
  // A header may open an element that a footer closes.
  const isOpen = !tag.sourceCodeLocation?.endTag;
  const hasSlot = isOpen || hasServerTag(content) || content.includes('<x-');
  const isNamed = !inner.isWhole && outer.serverTags.restore(source).includes(basename(inner.file));
  return isNamed || (hasSlot && outer.isFilledIn && inner.isFilledIn);
}

/** Ties a component to the definitions that it uses, and to the components whose variables it does. */
export function tieComponent(component: Component, around: [Scope, Component][]): void {
  const { site, page, codes, trees } = component;
  const free = new Set(codes.flatMap(({ root }) => freeNames(root)).map(({ name }) => name));
  const stores = [
    ...trees.flatMap(storesIn),
    ...trees
      .flatMap(alpineUsesIn)
      .flatMap(({ member, name }) => (member === 'store' && name) || []),
  ];
  const used = [
    ...component.factories.filter((factory) => factory.kind !== 'global' || isRewritten(factory)),
    ...site
      .scriptsAround(page)
      .flatMap(({ definitions }) => definitions)
      .filter(({ kind, name }) => (kind === 'store' ? stores.includes(name) : free.has(name))),
  ];
  for (const definition of used) tie(component, definition);
  const members = trees
    .flatMap(nodesIn)
    .filter((node) => node.type === 'MemberExpression' && node.object.type === 'ThisExpression');
  const borrowed = [...free, ...members.map(nameIn)].filter(
    (name = '') => !component.scopes.some(({ names }) => names.has(name)),
  );
  for (const [{ names }, outer] of around) {
    if (borrowed.some((name) => names.has(name ?? ''))) tie(component, outer);
  }
}

/**
 * Ties up a script's mentions of Alpine, and gives the unit that each goes with. `components` are
 * those that may be on a page with it.
 */
export function tieScript(
  script: Script,
  site: Site,
  components: Component[],
): Map<AlpineUse, Unit> {
  const units = new Map<AlpineUse, Unit>();
  const hosts = site.pages.filter((page) => site.scriptsAround(page).includes(script));
  const neighbours = [script, ...hosts.flatMap((page) => site.scriptsAround(page))];
  const all = [...script.definitions, ...script.plain.values()];
  const reachesAll = (place: string, title: string, reason?: string): Unit => {
    const unit: Unit = {
      title,
      place,
      ties: new Set(),
      reason: reason ? new Reason(reason) : undefined,
    };
    for (const other of [...components, ...script.definitions]) tie(unit, other);
    return unit;
  };
  for (const use of script.uses) {
    const { node, member, call, name } = use;
    const around = all.filter(({ value }) => ancestorsOf(node).includes(value));
    const place = script.placeOf(node);
    let unit: Unit | undefined;
    if (member === '$persist') unit = around[0];
    else if (name && /^(data|bind|store)$/.test(member ?? '')) {
      const kind = member as Definition['kind'];
      const same = neighbours
        .flatMap(({ definitions }) => definitions)
        .filter((each) => each.kind === kind && each.name === name);
      unit = same.find((each) => each.script === script) ?? same[0];
      for (const other of same) tie(unit, other);
    } else if (call && Object.hasOwn(EQUIVALENTS, member ?? ''))
      unit = reachesAll(place, `Alpine.${member}`);
    else if (member && !HARMLESS.test(member))
      unit = reachesAll(
        place,
        `Alpine.${member}`,
        'Attune has nothing like it, and it may reach any component.',
      );
    if (unit) units.set(use, unit);
    for (const definition of around) {
      if (unit) tie(definition, unit);
      else
        definition.reason ??= new Reason(
          'It uses a store or a function of Alpine that was not found.',
        );
    }
  }
  for (const definition of all) {
    for (const store of storesIn(definition.value)) {
      const found = findDefinition(neighbours, 'store', store);
      if (found) tie(definition, found);
      else definition.reason ??= new Reason(`No script that was read defines the store ${store}.`);
    }
  }
  const intrusion = intrusionOf(script);
  if (intrusion)
    units.set(
      { node: script.root as never },
      reachesAll(script.placeOf(undefined), 'the script', intrusion),
    );
  const obstacle = obstacleTo(script, site, hosts);
  const own = [...new Set([...units.values(), ...all.filter(isRewritten)])].filter(
    (unit) => script.uses.length > 0 || all.includes(unit as Definition),
  );
  if (obstacle) for (const unit of own) unit.reason ??= new Reason(obstacle);
  // With no tag of Alpine's to go before, Attune may not be there yet when Alpine starts.
  if (!hosts.some((page) => site.loadedBy(page).alpineTags.length > 0))
    for (const unit of own) tie(own[0], unit);
  return units;
}

/** Makes all that is tied to something that stays with Alpine stay too. */
export function spreadReasons(units: Unit[]): void {
  const staying = new Set(units.filter(({ reason }) => reason));
  const causes = new Map<Unit, Unit>();
  for (const unit of staying) {
    const cause = causes.get(unit) ?? unit;
    for (const other of unit.ties) {
      if (staying.has(other)) continue;
      const via = cause === unit ? '' : `, through ${unit.title}`;
      other.reason = new Reason(
        `It goes with ${cause.title} at ${cause.place}${via}. ${cause.reason?.message}`,
      );
      causes.set(other, cause);
      staying.add(other);
    }
  }
}

/** How a script gets at components behind Alpine's back, if it does. */
function intrusionOf(script: Script): string | undefined {
  const { root, text } = script;
  if (script.makesAlpineMarkup()) return 'It writes markup that needs Alpine.';
  if (!root) {
    const isAboutAlpine = /\bAlpine\.(?!start|plugin)/.test(text);
    return isAboutAlpine ? 'It uses Alpine, and cannot be read as JavaScript.' : undefined;
  }
  const isCandidate = /_x_|__x\b|\bx-/.test(text) && !holdsAlpine(text);
  return isCandidate && looksForAlpine(root)
    ? "It looks for Alpine's attributes or data on elements."
    : undefined;
}

/** Why nothing in a script can be changed, if that is so. */
function obstacleTo(script: Script, site: Site, hosts: Page[]): string | undefined {
  const { root, source, uses } = script;
  const imports = (node: { type: string }): boolean => node.type === 'ImportDeclaration';
  if (uses.some(({ node }) => ancestorsOf(node).some(imports)))
    return 'Its script imports Alpine, which a bundler then packs with it.';
  const isDeclared =
    root && uses.some(({ node }) => node.type === 'Identifier' && !freeNames(root).includes(node));
  if (isDeclared) return 'Its script is handed Alpine, as a plugin is.';
  const isUser = ({ text }: { text: string }): boolean =>
    (!(source instanceof Page) && text.includes(basename(source.file))) ||
    (hosts.some(({ isFilledIn }) => isFilledIn) &&
      script.definitions.some(({ name }) => text.includes('x-data') && text.includes(name)));
  const other = site.otherPages.find(isUser);
  if (other) return `${other.file} may use its script too. Name that page as well.`;
  if (hosts.length === 0) return 'No page that was named loads its script.';
  const hasTag = hosts.some((page) => site.loadedBy(page).alpineTags.length > 0);
  return !hasTag && uses.length > 0 && listenersIn(script).length === 0
    ? 'No tag shows when its script runs.'
    : undefined;
}
