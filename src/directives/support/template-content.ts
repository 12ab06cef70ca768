import {
  type Behaviour,
  directiveAttribute,
  ROWS,
  registry,
  usesOf,
} from '../../lifecycle/behaviours.js';
import { contentOf, Pattern } from '../../lifecycle/pattern.js';
import { Region } from '../../lifecycle/region.js';
import { register } from '../../lifecycle/register.js';

/** Shows a template's content after it, within the names that its other directives give. */
const content: Behaviour = {
  attr: 'data-attune-content',
  order: ROWS,
  connect(binding) {
    const region = new Region(binding);
    binding.element.after(region.first, region.last);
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
  const isOwn = (attr: string): boolean => !/(if|else|transition|cloak)$/.test(attr);
  if (!usesOf(template).some(({ behaviour }) => isOwn(behaviour.attr))) return false;
  if (!registry.byAttr.has(content.attr)) register(content);
  template.setAttribute(content.attr, '');
  return true;
}
