import { nearest } from '../../entries/dev/spelling.js';
import { PARTS } from '../../entries/parts.js';
import { type Expression, membersOf } from '../read/values.js';
import type { Page } from './page.js';

/** The messages for members that a `$name` does not have. */
export function checkMembers({ tree }: Expression, { scripts }: Page): string[] {
  return PARTS.flatMap(({ name, members }) => {
    if (!members || scripts.some(({ provides }) => provides?.names?.includes(name))) return [];
    return membersOf(name, tree)
      .filter((key) => !members.includes(key) && !(key in Object.prototype))
      .map((key) => {
        const meant = nearest(key, members);
        const fix = meant ? `Did you mean ${name}.${meant}?` : `It has ${members.join(', ')}.`;
        return `${name} has no "${key}". ${fix}`;
      });
  });
}
