import { detach, type Span } from '../../../kernel/dom/nodes.js';
import { createMarkers } from '../../../kernel/lifecycle/markers/markers.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { childrenOf, staysAlone } from '../pattern.js';
import { labelFor } from '../same-block.js';
import { DrawnBlocks, isServerRow } from './drawn-blocks.js';
import { labelBlock } from './labels.js';

/** The rows that a server has rendered for a list, and marked with `at-row`. */
export function serverRowsFor({ element }: Binding): DrawnBlocks | undefined {
  const isTemplate = element.localName === 'template';
  const original = isTemplate ? rowsAfter(element) : childrenOf(element);
  const rows = original.filter(isServerRow);
  if (rows.length === 0) return undefined;

  const markers = createMarkers(original.map(({ outerHTML }) => outerHTML).join(''));
  if (isTemplate) {
    element.after(markers.first);
    rows[rows.length - 1].after(markers.last);
  } else {
    const kept = new Set<Node>(rows);
    for (const node of [...element.childNodes]) if (!kept.has(node)) detach(node);
    element.insertBefore(markers.first, element.firstChild);
    element.appendChild(markers.last);
  }
  const drawn = new DrawnBlocks(markers, original);
  for (const row of rows) {
    labelBlock(spanOf(row), labelFor(row.getAttribute(directiveAttribute('row'))));
  }
  return drawn;
}

function rowsAfter(template: Element): Element[] {
  const rows: Element[] = [];
  let next = template.nextElementSibling;
  for (; next && isServerRow(next); next = next.nextElementSibling) rows.push(next);
  return rows;
}

/** A row that a branch will replace needs two comments for its ends. */
function spanOf(row: Element): Span {
  if (staysAlone(row)) return { first: row, last: row };
  const span = { first: new Comment(), last: new Comment() };
  row.before(span.first);
  row.after(span.last);
  return span;
}
