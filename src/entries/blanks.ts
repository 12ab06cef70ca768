import { pageNames } from '../lifecycle/names/names.js';
import { scopeAt } from '../lifecycle/names/scopes.js';
import { Changes } from '../lifecycle/observer/changes.js';
import { Binding } from '../lifecycle/registry/binding.js';
import { ConnectOrder } from '../lifecycle/registry/connect-order.js';
import { directives } from '../lifecycle/registry/directive.js';
import { IgnoredRegions } from '../lifecycle/registry/ignored-regions.js';
import { Row, type RowList } from '../lists/row.js';
import { Selector } from '../lists/selector.js';
import { Block } from '../regions/block.js';
import { Region } from '../regions/region.js';
import { install as installMorphs } from '../regions/rewrites/morphs.js';
import { react } from '../signals/reaction.js';

/** What is kept. */
export const blanks: object[] = [];

/**
 * Keeps one object of each class that rows and swapped-in markup are made of, off the page. When
 * V8 collects the last object of a class, it discards all the code that it has optimised for that
 * class. A list that has stood empty would then fill at half speed, each time.
 */
export function install(): void {
  // Directives of the page's own may have these names, and must not run on a blank.
  if (!globalThis.document || ['state', 'text', 'on'].some((name) => directives.get(name)?.live))
    return;
  // It adds an owner to each `at-state`, and may not be installed yet.
  installMorphs();
  const element = document.createElement('i');
  const block = new Block(undefined, pageNames, element, element);
  const bind = (name: string, value: string): Binding => {
    const match = { behaviour: directives.get(name)!, value };
    const binding = new Binding(block, scopeAt(element), element, match);
    binding.start(true);
    return binding;
  };
  const region = new Region(bind('state', '{ blank: 0 }'));
  bind('text', 'blank');
  bind('on', 'click: blank');
  new Row(region as RowList, block, 0);
  const selector = new Selector(block, () => 0);
  react(() => selector.matches(0), block);
  blanks.push(block, new ConnectOrder(false), new Changes([]), new IgnoredRegions());
}
