import { detach, nodesOf } from '../../kernel/dom/nodes.js';
import { expectSnapshots } from '../../kernel/lifecycle/markers/copies.js';
import { observer } from '../../kernel/lifecycle/observer/observer.js';
import { directiveAttribute } from '../../kernel/lifecycle/registry/behaviours.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { whenLoaded } from '../../kernel/lifecycle/registry/readiness.js';
import { refuse } from '../../kernel/queue/report.js';
import { Owner, onEnd, runGuarded } from '../../kernel/signals/owner.js';
import { findNear, queryNear } from '../../page/near.js';
import { drawnFor } from '../../page/regions/adoption/drawn-blocks.js';
import { contentOf, Pattern } from '../../page/regions/pattern.js';
import { Region } from '../../page/regions/region.js';

/** `at-portal`: renders the content at the end of another element, with its scope. */
export function install(): void {
  expectSnapshots();
  directive('portal', {
    order: 'content',
    connect(binding) {
      const { element, value } = binding;
      if (element.localName !== 'template') refuse('Put the content in a <template at-portal>.');
      if (element.hasAttribute(directiveAttribute('for'))) {
        refuse('Put the <template at-for> inside the <template at-portal>.');
      }
      const selector = value.trim() || 'body';
      const waiting = new Owner(binding);
      const tryToShow = (): void => {
        const target = queryNear(element, selector);
        if (!target) return;
        waiting.end();
        show(binding, target);
      };
      // The target may yet come, in a branch further down or in an include.
      const retry = (): void => runGuarded(binding, tryToShow);
      observer.listeners.add(retry);
      onEnd(() => observer.listeners.delete(retry), waiting);
      tryToShow();
      whenLoaded(() => {
        // This reports a target that has not come.
        if (!waiting.ended) runGuarded(binding, () => findNear(element, selector));
      });
    },
  });
}

function show(binding: Binding, target: Element): void {
  const region = new Region(binding, '', target, drawnFor(binding));
  const block = region.show(new Pattern(contentOf(binding.element)));
  // Other regions go with the part of the page that holds them. This one lies elsewhere.
  onEnd(() => {
    if (region.isIntact()) [...nodesOf(region), ...nodesOf(block)].forEach(detach);
  }, binding);
}
