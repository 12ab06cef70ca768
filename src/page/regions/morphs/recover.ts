import { parseHTML } from '../../../kernel/dom/markup.js';
import { detach, isElement } from '../../../kernel/dom/nodes.js';
import { createMarkers, isMarker } from '../../../kernel/lifecycle/markers/markers.js';
import { refresh } from '../../../kernel/lifecycle/observer/sync.js';
import { GENERATED } from '../../../kernel/lifecycle/registry/behaviours.js';
import { enqueue } from '../../../kernel/queue/jobs.js';
import { shared } from '../../../kernel/queue/shared.js';
import { isServerRow } from '../adoption/drawn-blocks.js';
import type { Block } from '../block.js';
import type { MarkedArea } from '../marked-area.js';
import { childrenOf, contentOf, Pattern } from '../pattern.js';
import { saveStateBelow } from '../saved-state.js';
import { keepTyping } from './typing.js';

/**
 * Puts a region back together after a morph, with its blocks still bound, and says whether it has.
 * It does not if the server has sent another pattern, or rows of its own.
 */
export function recover(region: MarkedArea): boolean {
  keepTyping(region);
  const host = region.host();
  const { behaviour, value } = region.parent.match;
  if (!host || !region.place || !region.pattern || region.drawn) return false;
  if (host.getAttribute(behaviour.attr) !== value) return false;
  if (region.place === 'instead') return recoverAround(region, host);
  return region.place === 'inside' ? recoverInside(region, host) : recoverBeside(region, host);
}

/** The morph has updated the element that a branch shows, which is the branch's pattern too. */
function recoverAround(region: MarkedArea, element: Element): boolean {
  if (element.localName === 'template') return false;
  region.original = element.outerHTML;
  // Parsed, as a clone would have the text that was typed.
  region.pattern = new Pattern(parseHTML(region.original, element.parentNode).childNodes, true);
  renewMarkers(region);
  region.insertMarkers(element);
  enqueue(() => refresh(element));
  return true;
}

/** The morph has turned the first rows into the pattern and its samples, and removed the others. */
function recoverInside(region: MarkedArea, host: Element): boolean {
  const children = childrenOf(host);
  const written = [...parseHTML(region.original, host).children];
  const isSame = written.every((element, index) => isAlike(element, children[index]));
  if (!isSame || children.some(isServerRow)) return false;

  // The row that has become the pattern needs only its values again, like any other markup.
  const isPatternARow = written[0].localName !== 'template' && !region.pattern?.isBounded;
  const row = isPatternARow && region.blocks().find(({ first }) => first === children[0]);
  const stays = row ? children[0] : undefined;
  for (const node of [...host.childNodes]) if (node !== stays) detach(node);
  stays?.setAttribute(GENERATED, '');
  renewMarkers(region);
  host.insertBefore(region.first, host.firstChild);
  host.appendChild(region.last);
  putBack(region);
  if (stays) enqueue(() => refresh(stays));
  return true;
}

/** The morph has removed what a template shows, or has used it for the server's other elements. */
function recoverBeside(region: MarkedArea, template: Element): boolean {
  const blocks = region.blocks();
  const next = template.nextElementSibling;
  const isInPlace = blocks.some((block) => isUntouched(block) && block.first.isConnected);
  // Only a list can draw some of its blocks afresh.
  const isLost = blocks.some((block) => !isUntouched(block) && !('key' in block));
  const isTargetGone = typeof region.place === 'object' && !region.place.isConnected;
  if (isInPlace || isLost || isTargetGone || (next && isServerRow(next))) return false;
  if (!isAlike(new Pattern(contentOf(template)).root, region.pattern?.root)) return false;
  renewMarkers(region);
  region.insertMarkers(template);
  putBack(region);
  return true;
}

function putBack(region: MarkedArea): void {
  for (const block of region.blocks().reverse()) {
    if (isUntouched(block)) {
      if (!block.first.isConnected) region.last.before(block.first);
      continue;
    }
    saveStateBelow(block);
    block.end();
    for (const element of block.elements()) if (element.hasAttribute(GENERATED)) detach(element);
  }
  region.repair();
}

/** A morph strips the mark from an element that it reuses, and takes a block of several apart. */
function isUntouched({ first, last }: Block): boolean {
  return first === last && isElement(first) && first.hasAttribute(GENERATED);
}

/** The old markers may now be comments of the server's. */
function renewMarkers(region: MarkedArea): void {
  for (const marker of [region.first, region.last]) {
    region.detachFrom(marker);
    shared.markers.delete(marker);
    if (isMarker(marker)) detach(marker);
  }
  region.takeMarkers(createMarkers(region.original));
}

/** Whether two trees are the same markup, however their text is split. */
function isAlike(one: Node, other: Node | undefined): boolean {
  return !!other && normalised(one).isEqualNode(normalised(other));
}

function normalised(node: Node): Node {
  // In a template's document nothing loads, plays or upgrades.
  const copy = document.createElement('template').content.ownerDocument.importNode(node, true);
  copy.normalize();
  return copy;
}
