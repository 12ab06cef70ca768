import { Binding } from '../../lifecycle/binding.js';
import { Block } from '../../lifecycle/block.js';
import { Changes } from '../../lifecycle/changes.js';
import { pageNames } from '../../lifecycle/names.js';
import { Pass } from '../../lifecycle/pass.js';
import { Region } from '../../lifecycle/region.js';
import { scopeAt } from '../../lifecycle/scopes.js';
import { Shields } from '../../lifecycle/shields.js';
import { Row, type RowList } from '../../reflect/row.js';
import { react } from '../../signals/reaction.js';
import { Selector } from '../../signals/selector.js';
import { on } from '../on.js';
import { state } from '../state.js';
import { text } from '../text.js';
import type { Directive } from './directive.js';

/** What `keepBlanks` keeps. */
export const blanks: object[] = [];

/**
 * Keeps one object of each class that rows and swapped-in markup are made of, off the page. When
 * V8 collects the last object of a class, it discards all the code that it has optimised for that
 * class. A list that has stood empty would then fill at half speed, each time.
 */
export function keepBlanks(): void {
  const element = document.createElement('i');
  const block = new Block(undefined, pageNames, element, element);
  const bind = (directive: Directive, value: string): Binding => {
    const use = { behaviour: { ...directive, attr: '' }, value };
    const binding = new Binding(block, scopeAt(element), element, use);
    binding.start(true);
    return binding;
  };
  const region = new Region(bind(state, '{ blank: 0 }'));
  bind(text, 'blank');
  bind(on, 'click: blank');
  new Row(region as RowList, block, 0);
  const selector = new Selector(block, () => 0);
  react(() => selector.matches(0), block);
  blanks.push(block, new Pass(false), new Changes([]), new Shields());
}
