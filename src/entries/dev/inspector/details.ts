import { writeSignal } from '../../../kernel/expression/scope.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { untrack } from '../../../kernel/signals/owner.js';
import { Readable, unwrap } from '../../../kernel/signals/readable.js';
import { Row } from '../../../page/lists/row.js';
import { Let } from '../../../services/named-signals/let.js';
import { html, type View } from '../../../views/view.js';
import {
  type Declaration,
  type Directive,
  declarationsAt,
  directivesOf,
  nameOf,
  pathTo,
} from './facts.js';
import { fieldView } from './value.js';

const MOST_STEPS_SHOWN = 5;

type Select = (element: Element) => void;

/** All about one element: where it is, its directives and its variables. */
export function detailsView(element: Element, select: Select): View {
  const steps = pathTo(element).slice(-MOST_STEPS_SHOWN);
  const directives = directivesOf(element).map(directiveView);
  const declarations = declarationsAt(element).map((found) => declarationView(found, select));
  return html`
    <nav aria-label="The element and those around it">${steps.map((step) => linkTo(step, select, step === element))}</nav>
    <div class="body" tabindex="0" role="group" aria-label=${nameOf(element)}>
      <h3>Directives</h3>
      ${directives.length > 0 ? directives : html`<p>This element has none.</p>`}
      <h3>Variables</h3>
      ${declarations.length > 0 ? declarations : html`<p>It sees none.</p>`}
    </div>`.key(element);
}

function linkTo(element: Element, select: Select, isCurrent = false): View {
  return html`<button class="link" aria-current=${String(isCurrent)} @click=${() => select(element)}><code>${nameOf(element)}</code></button>`;
}

function directiveView({ attribute, source, values }: Directive): View {
  const rows = values.map(({ label, read }) =>
    fieldView({ label, path: label || attribute, read }),
  );
  return html`<div class="group"><code class="source" title=${source}><b>${attribute}</b>${source && `="${source}"`}</code><ul>${rows}</ul></div>`;
}

function declarationView({ scope, names, element, how }: Declaration, select: Select): View {
  const rows = names.map((name) => {
    const write = (value: unknown): void => {
      if (!writeSignal(scope.get(name), value)) scope.set(name, value);
    };
    const [held] = Try_.sync(() => untrack(() => scope.get(name)));
    const isDerived = held instanceof Readable && !(held instanceof Let);
    const read = (): unknown => (scope.has(name) ? unwrap(scope.get(name)) : undefined);
    return fieldView({ label: name, path: name, read, write: isDerived ? undefined : write });
  });
  const place =
    element && html` ${scope instanceof Row ? 'in the row' : 'on'}${linkTo(element, select)}`;
  return html`<div class="group"><h4>${how}${place}</h4><ul>${rows}</ul></div>`;
}
