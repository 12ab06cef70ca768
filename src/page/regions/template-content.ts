import {
  directiveAttribute,
  matchesOn,
  registry,
} from '../../kernel/lifecycle/registry/behaviours.js';
import type { Behaviour } from '../../kernel/lifecycle/registry/binding.js';
import { addBehaviour } from '../../kernel/lifecycle/registry/register.js';
import { drawnFor } from './adoption/drawn-blocks.js';
import { contentOf, Pattern } from './pattern.js';
import { Region } from './region.js';

/** Shows a template's content after it, within the names that its other directives give. */
const content: Behaviour = {
  attr: 'data-attune-content',
  order: 'content',
  connect(binding) {
    const region = new Region(binding, '', 'after', drawnFor(binding));
    region.show(new Pattern(contentOf(binding.element)));
  },
};

/**
 * Says whether the template of a branch has directives that must come and go with it, so that the
 * branch shows the template itself. Unless one of those shows its content, this sees to that.
 */
export function readyTemplate(template: Element): boolean {
  const has = (name: string): boolean => template.hasAttribute(directiveAttribute(name));
  if (['for', 'portal', 'include'].some(has)) return true;
  const neutral = ['if', 'else', 'transition', 'cloak'].map(directiveAttribute);
  if (matchesOn(template).every(({ behaviour }) => neutral.includes(behaviour.attr))) return false;
  if (!registry.byAttribute.has(content.attr)) addBehaviour(content);
  template.setAttribute(content.attr, '');
  return true;
}
