import { nearest } from '../../entries/dev/spelling.js';
import { PARTS } from '../../entries/parts.js';
import { type Expression, nodesIn, stringIn } from './expressions.js';
import type { Page } from './page.js';

const MEMBERS = new Map(PARTS.map(({ name, members }) => [name, members]));

/**
 * The messages for members that a `$name` does not have.
 *
 * @example
 * checkMembers(expressionsIn('show', '$form.pendng')[0], page); // ['… Did you mean $form.pending?']
 */
export function checkMembers({ tree }: Expression, { scripts }: Page): string[] {
  return nodesIn(tree).flatMap((node) => {
    if (node.kind !== 'member' || node.object.kind !== 'name') return [];
    const { name } = node.object;
    const members = MEMBERS.get(name);
    const key = stringIn(node.key);
    if (!members || !key || members.includes(key) || key in Object.prototype) return [];
    if (scripts.some(({ provides }) => provides?.names?.includes(name))) return [];
    const meant = nearest(key, members);
    const fix = meant ? `Did you mean ${name}.${meant}?` : `It has ${members.join(', ')}.`;
    return `${name} has no "${key}". ${fix}`;
  });
}
