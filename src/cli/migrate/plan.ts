import { basename } from 'node:path';
import { compiler } from '../../kernel/lifecycle/expressions/evaluate.js';
import { Try_ } from '../../kernel/queue/try.js';
import { attributeOf } from '../tree.js';
import { type Converted, convertComponent } from './convert/component.js';
import { Conversion, type Surroundings } from './convert/conversion.js';
import { checkDefinition, rewriteScript } from './convert/script.js';
import { keep, reasonFrom } from './keep.js';
import { parseCode } from './read/code.js';
import { type Component, componentsOf } from './read/component.js';
import { unusedName } from './read/loop.js';
import { Page } from './read/page.js';
import type { AlpineUse, Script, Unit } from './read/script.js';
import { Site } from './read/site.js';
import { scopesAround, spreadReasons, tieComponent, tieScript } from './ties.js';
import { writeAttributes } from './write/attributes.js';

const ALPINE_2 = /alpine(js)?[@/]v?[12]\b/;

/** What becomes of each component and each script of a site. */
export class Plan {
  readonly site: Site;
  readonly components: Component[];
  /** Those of the components that are converted. */
  readonly conversions: Conversion[] = [];
  readonly changedScripts: Set<Script> = new Set();
  /** The scripts that still need Alpine afterwards. */
  readonly alpineScripts: Set<Script> = new Set();

  constructor(paths: string[]) {
    const site = new Site(paths);
    this.site = site;
    this.components = site.pages.flatMap((page) => componentsOf(site, page));
    const around = this.#surroundings();
    const uses = new Map(site.scripts.map((script) => [script, this.#tieScript(script)]));
    const definitions = site.scripts.flatMap((script) => [
      ...script.definitions,
      ...script.plain.values(),
    ]);
    for (const definition of definitions) {
      definition.reason ??= reasonFrom(() => {
        if (definition.kind !== 'store' && !isName(definition.name))
          keep('Its name cannot be a variable.');
        checkDefinition(definition, around.storeName);
      });
    }
    const results = this.components.map((component) => convert(component, around));
    spreadReasons([
      ...definitions,
      ...[...uses.values()].flatMap((units) => [...units.values()]),
      ...this.components,
    ]);
    for (const { conversion, converted } of results) {
      if (conversion.component.reason || !converted) continue;
      this.conversions.push(conversion);
      writeAttributes(conversion.component.page, converted);
    }
    for (const [script, units] of uses) this.#rewrite(script, units, around);
  }

  /** The components that stay with Alpine. */
  get kept(): Component[] {
    return this.components.filter(({ reason }) => reason);
  }

  #tieScript(script: Script): Map<AlpineUse, Unit> {
    const pages = this.site.pages.filter((page) => this.site.scriptsAround(page).includes(script));
    return tieScript(
      script,
      this.site,
      this.components.filter(({ page }) => pages.includes(page)),
    );
  }

  #surroundings(): Surroundings {
    const { components, site } = this;
    const outer = new Map(
      components.map((component) => [component, scopesAround(component, components)]),
    );
    for (const [component, scopes] of outer) tieComponent(component, scopes);
    const variables = new Set(
      components.flatMap(({ scopes }) => scopes.flatMap(({ names }) => [...names])),
    );
    for (const { definitions } of site.scripts) {
      for (const { kind, name } of definitions) if (kind !== 'store') variables.add(name);
    }
    const isTaken = (name: string): boolean =>
      variables.has(name) || compiler.guard.globals.has(name) || !isName(name);
    const given = new Set<string>();
    return {
      scopesAround: (component) => (outer.get(component) ?? []).map(([scope]) => scope),
      storeName: (store) =>
        isTaken(store) ? unusedName(camelCase(`${store} store`), isTaken) : store,
      functionName({ page }, purpose) {
        const wanted = camelCase(`${basename(page.file).split('.')[0]} ${purpose}`);
        const name = unusedName(
          wanted,
          (each) => given.has(each) || isTaken(each) || page.text.includes(each),
        );
        given.add(name);
        return name;
      },
    };
  }

  #rewrite(script: Script, units: Map<AlpineUse, Unit>, { storeName }: Surroundings): void {
    const uses = script.uses.filter((use) => units.has(use) && !units.get(use)?.reason);
    const isUsed = ({ ties, reason }: Unit): boolean => ties.size > 0 && !reason;
    const definitions = [
      ...script.definitions.filter(({ reason }) => !reason),
      ...[...script.plain.values()].filter(isUsed),
    ];
    const { source, offset } = script;
    const text = rewriteScript(script, definitions, uses, storeName);
    const isLeft = uses.length < script.uses.length || (!script.root && /\bAlpine\b/.test(text));
    if (isLeft || /['"`]alpine:init/.test(text) || script.makesAlpineMarkup())
      this.alpineScripts.add(script);
    if (text === script.text) return;
    this.changedScripts.add(script);
    source.changes.update(
      offset,
      offset + script.text.length,
      source instanceof Page ? source.serverTags.restore(text) : text,
    );
  }
}

function convert(
  component: Component,
  around: Surroundings,
): { conversion: Conversion; converted?: Converted } {
  const conversion = new Conversion(component, around);
  let converted: Converted | undefined;
  component.reason ??= reasonFrom(() => {
    checkPage(component);
    const obstacle = component.factories.find(({ reason }) => reason);
    if (obstacle)
      keep(`It goes with ${obstacle.title} at ${obstacle.place}. ${obstacle.reason?.message}`);
    converted = convertComponent(conversion);
  });
  return { conversion, converted };
}

function checkPage({ page, site }: Component): void {
  const { alpineTags, attuneTag } = site.loadedBy(page);
  if (!page.isRewritable)
    keep('Its file is not valid in its own encoding, and cannot be written again as it is.');
  if (alpineTags.some((tag) => ALPINE_2.test(attributeOf(tag, 'src') ?? '')))
    keep('The page loads Alpine 2. Upgrade it to Alpine 3 first.');
  if (attributeOf(attuneTag, 'data-prefix'))
    keep("The page gives Attune's attributes another prefix.");
  if (page.misplaced)
    keep(
      `A browser drops the tag at ${page.placeOf(page.misplaced.directives[0].location.startOffset)}, which cannot stand there.`,
    );
}

function isName(name: string): boolean {
  const code = Try_.sync(() => parseCode(name))[0];
  return code?.expression?.type === 'Identifier';
}

function camelCase(text: string): string {
  const [first = 'page', ...rest] = text.match(/[a-zA-Z][a-zA-Z\d]*/g) ?? [];
  return first + rest.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}
