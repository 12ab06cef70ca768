// Rows, and what a template shows, are copies of a pattern. The plain page has none before its script
// has come, so a drawn one may neither act nor show the designer's samples.
import { blockAround } from '../../../kernel/lifecycle/names/scopes.js';
import { bindingsAt } from '../../../kernel/lifecycle/registry/connect.js';
import type { Owner } from '../../../kernel/signals/owner.js';
import { Block } from '../../../page/regions/block.js';
import { Branch } from '../../../page/regions/branch.js';
import { MarkedArea } from '../../../page/regions/marked-area.js';
import { actorsIn, cannotWait, holdBack, loadsSomething, lostInText } from './acting.js';
import { type Skips, skipOf } from './failures.js';
import { restsOnStorage } from './rests-on.js';

/** The innermost region that has made a copy around a node. */
export function copierOf(node: Node): MarkedArea | undefined {
  for (let owner: Owner | undefined = blockAround(node); owner; owner = owner.parent) {
    const region = owner.parent;
    if (!(owner instanceof Block && region instanceof MarkedArea)) continue;
    // A branch may show the very element that it was found on.
    if (owner.first !== region.parent.element) return region;
  }
  return undefined;
}

/** Keeps the drawn copies from acting. It gives the directives whose copies cannot be kept from it. */
export function holdBackCopies(): Skips {
  const skips: Skips = [];
  for (const element of actorsIn(document)) {
    skips.push(...skipsForTemplate(element));
    const region = copierOf(element);
    if (!region) continue;
    const cause = causeOf(region);
    if (!cannotWait(element)) holdBack(element);
    // Such as a font or a badge from another site, which a visitor may have turned off.
    const mayBeUnwanted =
      cause instanceof Branch &&
      !hasStandIn(cause) &&
      loadsSomething(element) &&
      restsOnStorage(cause);
    if (cannotWait(element) || mayBeUnwanted) {
      skips.push(skipOf(cause.parent, `Its <${element.localName}> would act too soon.`));
    }
  }
  return skips;
}

/** Whether an earlier build has drawn a branch, whose directive is now on another element. */
export function hasStandIn({ place, parent, pattern }: MarkedArea): boolean {
  return place === 'instead' && parent.element.localName !== pattern?.firstElement?.localName;
}

/** What is off in a drawn copy is kept as text, from which a script would never run. */
function skipsForTemplate(element: Element): Skips {
  if (!(element instanceof HTMLTemplateElement)) return [];
  const regions = bindingsAt(element).flatMap((binding) => binding.withDescendants());
  const region = regions.find((owner) => owner instanceof MarkedArea);
  const lost = region?.newestChild && lostInText(element.content);
  if (!region || !lost) return [];
  return [skipOf(causeOf(region).parent, `Its <${lost.localName}> would act too soon.`)];
}

/** A template with variables of its own is shown by a branch, and then shows its content itself. */
function causeOf(region: MarkedArea): MarkedArea {
  const { parent } = region;
  const around = parent.parent?.parent;
  const isShownByBranch =
    around instanceof MarkedArea && around.place === 'instead' && around.host() === parent.element;
  return isShownByBranch ? around : region;
}
