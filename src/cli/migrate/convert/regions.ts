import { attributeOf, contentOf, tagsIn, textOf } from '../../tree.js';
import { keep } from '../keep.js';
import { freeNames, parseCode } from '../read/code.js';
import { type Loop, unusedName } from '../read/loop.js';
import { childTags, type Directive, directiveOf } from '../read/page.js';
import { hasServerTag } from '../read/server-tags.js';
import { convertValue } from './code.js';
import { type Output, type Spot, scopeOf } from './conversion.js';
import { kindOfSource } from './values.js';

/** Converts `x-if`. */
export function convertIf({ value }: Directive, spot: Spot): Output[] {
  checkTemplate(spot);
  return [['if', convertValue(value, spot, 'condition')]];
}

/** Converts `x-teleport`. */
export function convertTeleport({ value, modifiers }: Directive, spot: Spot): Output[] {
  checkTemplate(spot);
  if (modifiers.length > 0) keep('A portal always goes inside its target.');
  return [['portal', value]];
}

/** Converts `x-for` with its `:key`. */
export function convertFor(_directive: Directive, spot: Spot): Output[] {
  checkTemplate(spot);
  const { conversion, element } = spot;
  const scope = conversion.component.scopes.find((each) => each.element === element && each.loop);
  const loop = scope?.loop as Loop;
  const written = element.directives.find(
    ({ name, argument }) => name === 'bind' && argument === 'key',
  )?.value;
  // With no key, Alpine goes by the index. A key can say `index` even if the loop does not.
  const isByIndex =
    written === undefined
      ? rowsHoldState(spot)
      : written.trim() === 'index' && !scope?.names.has('index');
  if (
    written &&
    !isByIndex &&
    !scope?.names.has('index') &&
    freeNames(parseCode(written).root).some(({ name }) => name === 'index')
  ) {
    keep('Its key uses an index that the loop does not declare.');
  }
  const isTaken = (name: string): boolean =>
    !!scopeOf(name, spot) || conversion.mentions(name) || !!scope?.names.has(name);
  const index = loop.index ?? (isByIndex ? unusedName('i', isTaken) : undefined);
  const outputs: Output[] = [
    ['for', `${index ? `(${loop.item}, ${index})` : loop.item} in ${convertList(loop.list, spot)}`],
  ];
  const rowSpot = { ...spot, scopes: [...(scope ? [scope] : []), ...spot.scopes] };
  if (isByIndex) outputs.push(['key', index as string]);
  else if (written) outputs.push(['key', convertKey(written, rowSpot)]);
  return outputs;
}

function convertKey(source: string, rowSpot: Spot): string {
  const key = convertValue(source, rowSpot, 'key');
  // It is worked out before its row is there.
  return key.includes('$scope') ? keep('Its key needs a script.') : key;
}

function convertList(source: string, spot: Spot): string {
  const list = convertValue(source, spot, 'list');
  const kind = kindOfSource(source, spot);
  const isTyped = spot.conversion.component.elements.some(
    (each) => directiveOf(each, 'model')?.value.trim() === source,
  );
  // Alpine loops over the entries of a map, and counts up to a number that a field has made text.
  if (kind === 'map') return `[...${list}]`;
  return kind === 'string' || (kind === 'number' && isTyped) ? `Number(${list})` : list;
}

/** Whether it shows which elements a row keeps when the list changes. */
function rowsHoldState({ conversion, element }: Spot): boolean {
  const acts = conversion.component
    .inside(element)
    .some(({ directives }) =>
      directives.some(({ name }) => !/^(text|html|bind|if|for)$/.test(name)),
    );
  return (
    acts ||
    tagsIn(element.tag, contentOf).some(
      (tag) =>
        /^(input|select|textarea|button|details|a)$/.test(tag.tagName) ||
        attributeOf(tag, 'tabindex'),
    )
  );
}

function checkTemplate({ element }: Spot): void {
  const { tag, directives } = element;
  if (!('content' in tag)) keep('It is not on an HTML <template>.');
  // A branch would start only when it is shown, and its state with it.
  const harmless = directiveOf(element, 'if')
    ? /^(cloak|transition)$/
    : /^(cloak|transition|ref|data|init)$/;
  const others = directives.filter(
    ({ name, argument }) => !harmless.test(name) && argument !== 'key',
  );
  if (others.length > 1)
    keep(`Its <template> also has ${others.map(({ written }) => written).join(' and ')}.`);
  const text = contentOf(tag).map(textOf).join('').trim();
  if (childTags(tag).length > 1 && !hasServerTag(text))
    keep('Its <template> has several elements, of which Alpine shows only the first.');
  if (text && !hasServerTag(text))
    keep('Its <template> has text beside its element, which Alpine does not show.');
}
