// Alpine and Attune look for ids and refs in different places.
import type { AnyNode } from 'acorn';
import { Try_ } from '../../../kernel/queue/try.js';
import { nameIn, stringIn } from '../../javascript.js';
import { keep } from '../keep.js';
import { callOf, keyOf, memberOf, nodesIn, parseCode, stringsIn } from '../read/code.js';
import type { Component } from '../read/component.js';
import { type Directive, directiveOf, type Marked, upFrom } from '../read/page.js';
import { hasServerTag } from '../read/server-tags.js';
import type { Output, Spot } from './conversion.js';

/**
 * Whether Attune's `$id`, which goes by the nearest `at-state` or row, gives the same elements the
 * same ids as Alpine's, which goes by the nearest `x-id` for the name or else by the element.
 */
export function idsAgree(component: Component): boolean {
  const isMember = (node: AnyNode): boolean =>
    node.type === 'MemberExpression' && keyOf(node) === '$id';
  if (component.trees.flatMap(nodesIn).some(isMember) || hasServerTag(component.markup))
    return false;
  const uses = component.elements.flatMap((element) =>
    magicsAt(element, '$id').map((node) => {
      const name = stringIn(callOf(node)?.arguments[0]);
      const owner = idOwner(element, name) ?? element;
      const scope = component.scopesAt(element)[0];
      return {
        name,
        owner,
        scope,
        isPlain: scope === component.scopesAt(owner)[0] && !/\s/.test(name ?? ' '),
      };
    }),
  );
  return uses.every(
    (use) =>
      use.isPlain &&
      uses.every(
        (other) =>
          other.name !== use.name || other.scope !== use.scope || other.owner === use.owner,
      ),
  );
}

/** Converts `x-id`, which only the script's `$uniqueId` needs. */
export function convertIds({ value }: Directive, { conversion, element }: Spot): Output[] {
  if (!conversion.countsIds) return [];
  const { expression, root } = parseCode(value);
  const isPlain =
    expression?.type === 'ArrayExpression' &&
    expression.elements.every((item) => /^\S+$/.test(stringIn(item) ?? ''));
  if (!isPlain) keep('Its names are not written out.');
  const inside = conversion.component.inside(element);
  const isTeleported = (inner: Marked): boolean =>
    upFrom(inner).some((step) => inside.includes(step) && directiveOf(step, 'teleport'));
  if (inside.some((inner) => isTeleported(inner) && magicsAt(inner, '$id').length > 0))
    keep('Its ids are shared with what is teleported.');
  return [['=data-ids', stringsIn(root).reverse().join(' ')]];
}

/** Whether a ref that lies in a row is read from outside the row, where Attune does not see it. */
export function readsRefsInRows(component: Component): boolean {
  return component.elements.some((element) => {
    const name = directiveOf(element, 'ref')?.value.trim();
    const [row] = component.scopesAt(element);
    if (!name || !row?.loop) return false;
    const inRow = component.inside(row.element);
    const readers = [
      ...component.elements
        .filter((other) => !inRow.includes(other))
        .flatMap((other) => magicsAt(other, '$refs')),
      ...component.factories
        .flatMap(({ value }) => nodesIn(value))
        .filter((node) => nameIn(node) === '$refs'),
    ];
    return readers
      .flatMap((node) => memberOf(node) ?? [])
      .some((member) => (keyOf(member) ?? name) === name);
  });
}

function idOwner(element: Marked, name: string | undefined): Marked | undefined {
  return upFrom(element).find((step) => {
    const names = directiveOf(step, 'id')?.value;
    return names && stringsIn(parseCode(names).root).includes(name ?? '');
  });
}

function magicsAt({ directives }: Marked, magic: string): AnyNode[] {
  const trees = directives.flatMap(
    ({ value }) => (value.includes(magic) && Try_.sync(() => parseCode(value).root)[0]) || [],
  );
  return trees.flatMap(nodesIn).filter((node) => node.type !== 'Literal' && nameIn(node) === magic);
}
