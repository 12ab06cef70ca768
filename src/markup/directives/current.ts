import { toggleClasses } from '../../kernel/dom/classes.js';
import { output } from '../../kernel/dom/output.js';
import type { Behaviour, Binding } from '../../kernel/lifecycle/registry/binding.js';
import { connect as connectTrees } from '../../kernel/lifecycle/registry/connect.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { addBehaviour, unregister } from '../../kernel/lifecycle/registry/register.js';
import { releaseOutdated } from '../../kernel/lifecycle/registry/release.js';
import { enqueue } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner } from '../../kernel/signals/owner.js';
import { currentURL } from '../../services/router/address.js';
import { isCurrentRoute } from '../../services/router/current-links.js';
import { destinationOf, isSamePage, menus } from '../../services/router/links.js';

const ARIA = 'aria-current';

/**
 * `at-current`: gives `aria-current="page"` and some classes to the links inside the element that
 * lead to this page, and takes them off the others.
 */
export function install(): void {
  directive('current', { replaceable: true, parse, connect });
}

function parse(classes: string): string {
  if (/(^|\s)[.'"{]|[,:;](\s|$)/.test(classes)) {
    refuse('Write plain class names with spaces between, as in at-current="active bold".');
  }
  return classes;
}

function connect(binding: Binding<string>): () => void {
  const { element: menu, parsed: classes } = binding;
  // As a behaviour, it also finds the links that come later, and follows a changed `href`.
  const links: Behaviour = {
    attr: 'href',
    order: 'output',
    documentScope: menu,
    live: new Set(),
    connect: (link) => connectLink(link, classes),
  };
  addBehaviour(links);
  // The observer hears of `href` only from then on, and `at-bind` may have replaced a sample by now.
  enqueue(() => {
    const connected = Array.from(links.live ?? [], ({ element }) => element);
    connectTrees(connected.filter(releaseOutdated), false);
  });
  // When the attribute is changed or removed, its marks go.
  new Owner(binding).revert = () => {
    for (const link of links.live ?? []) link.newestChild?.revert();
  };
  menus.write([...menus.value, menu]);
  return () => {
    unregister(links);
    menus.write(menus.value.filter((other) => other !== menu));
  };
}

function connectLink(binding: Binding, classes: string): void {
  const link = binding.element;
  if (!link.matches('a,area') || !destinationOf(link)) return;
  output(binding, link, {
    target: ARIA,
    resetValue: false,
    read: () => (HAS_ROUTER ? isCurrentRoute(link) : undefined) ?? leadsHere(link),
    writer(_link, _target, isCurrent) {
      toggleClasses(link, classes, isCurrent);
      if (isCurrent) link.setAttribute(ARIA, 'page');
      // Another value says something else, such as which language is chosen.
      else if (link.getAttribute(ARIA) === 'page') link.removeAttribute(ARIA);
    },
  });
}

/** Parameters that a link does not name may be anything, as a search or a campaign adds some. */
function leadsHere(link: Element): boolean {
  const destination = destinationOf(link);
  const here = currentURL();
  if (!destination || !isSamePage(destination, here)) return false;
  return [...destination.searchParams].every(([name, value]) =>
    here.searchParams.getAll(name).includes(value),
  );
}
