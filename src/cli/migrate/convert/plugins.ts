import { attributeOf } from '../../tree.js';
import { keep } from '../keep.js';
import { parseCode } from '../read/code.js';
import { type Directive, directiveOf, type Marked } from '../read/page.js';
import { convertCode, convertSteps, convertValue } from './code.js';
import { type Output, quote, type Spot } from './conversion.js';
import { convertHandler } from './events.js';
import { endLine, operand } from './magics.js';

/** Tailwind's and Bootstrap's classes that set `display` with `!important`. */
const FORCES_DISPLAY =
  /(^|[\s:])(!(block|flex|grid|inline|table)|(block|flex|grid|inline|table)[a-z-]*!|d-(\w+-)?(block|flex|grid|inline|table))/;
const STAGE = /^(enter|leave)(-start|-end)?$/;

/** Converts `x-show`. */
export function convertShow({ value }: Directive, spot: Spot): Output[] {
  const shown = convertValue(value, spot, 'shown');
  const floor = settingOf(directiveOf(spot.element, 'collapse')?.modifiers ?? [], 'min');
  if (isOverruled(spot.element))
    return [['bind', `style: { display: ${operand(shown)} ? '' : 'none' }`]];
  if (floor === undefined) return [['show', shown]];
  return [['bind', `style: ${operand(shown)} ? {} : { height: '${floor}px', overflow: 'hidden' }`]];
}

/** Whether a class beats Alpine's `display: none`, as for a menu that wide screens always show. */
export function isOverruled(element: Marked): boolean {
  const isImportant = directiveOf(element, 'show')?.modifiers.includes('important');
  return !isImportant && FORCES_DISPLAY.test(attributeOf(element.tag, 'class') ?? '');
}

/** Converts one `x-transition`. Those of an element end up in one attribute. */
export function convertTransition(directive: Directive, { element }: Spot): Output[] {
  // Alpine plays them for `x-show` alone.
  if (!directiveOf(element, 'show') || directiveOf(element, 'collapse')) return [];
  const all = element.directives.filter(({ name }) => name === 'transition');
  const { argument, value } = directive;
  if (all.some((each) => each.value.trim())) {
    if (!value.trim()) return [];
    if (!STAGE.test(argument)) keep('It is not a stage of a transition.');
    return [
      [
        'transition',
        `${argument.replace('-start', '-from').replace('-end', '-to')}: ${value.trim()}`,
      ],
    ];
  }
  if (directive !== all[0]) return [];
  const modifiers = all.flatMap((each) => each.modifiers);
  const name = modifiers.includes('opacity') && !modifiers.includes('scale') ? 'fade' : 'scale';
  return [['transition', withDuration(name, modifiers)]];
}

/** Converts `x-collapse`. */
export function convertCollapse({ modifiers }: Directive, { element }: Spot): Output[] {
  if (!directiveOf(element, 'show')) keep('It has no x-show beside it.');
  return modifiers.includes('min') ? [] : [['transition', withDuration('collapse', modifiers)]];
}

/** Converts `x-trap`. */
export function convertTrap({ value, modifiers }: Directive, spot: Spot): Output[] {
  const unknown = modifiers.find((word) => word !== 'inert' && word !== 'noscroll');
  if (unknown) keep(`at-trap has nothing like .${unknown}.`);
  const isOn = convertValue(value, spot, 'trapped');
  // Alpine's `inert` only hides the rest from screen readers, so a backdrop beside it takes clicks.
  const classes = attributeOf(spot.element.tag, 'class')?.split(/\s+/) ?? [];
  const coversPage = classes.includes('fixed') && classes.includes('inset-0');
  const options = modifiers.filter((word) => word !== 'inert' || coversPage);
  const outputs: Output[] = [['trap', [endLine(isOn), ...options].join('; ')]];
  if (options.length === modifiers.length) return outputs;
  spot.conversion.use('at-hide-others');
  return [...outputs, ['hide-others', isOn]];
}

/** Converts `x-intersect`. */
export function convertIntersect(directive: Directive, spot: Spot): Output[] {
  const { argument, modifiers, value } = directive;
  if (modifiers.includes('dwell') || modifiers.includes('parent'))
    keep('Attune has no such option for the viewport.');
  const threshold = modifiers.includes('threshold')
    ? modifiers[modifiers.indexOf('threshold') + 1]
    : undefined;
  const share = modifiers.includes('full')
    ? 0.99
    : modifiers.includes('half')
      ? 0.5
      : threshold === '100'
        ? 1
        : Number(`0.${threshold ?? 0}`);
  const margin = modifiers.includes('margin')
    ? modifiers
        .slice(modifiers.indexOf('margin') + 1)
        .filter((word) => /^-?\d+(px|%)?$/.test(word))
        .slice(0, 4)
    : [];
  const once = modifiers.filter((word) => word === 'once');
  if (argument !== 'leave' && !share && margin.length === 0) {
    return convertHandler({ ...directive, argument: 'enter-view', modifiers: once }, spot);
  }
  const options = [
    ...(share ? [`threshold: ${share}`] : []),
    ...(margin.length > 0
      ? [`rootMargin: '${margin.map((word) => word.replace(/\d$/, '$&px')).join(' ')}'`]
      : []),
    ...(argument === 'leave' ? ['leaves: true'] : []),
    ...once.map(() => 'once: true'),
  ];
  const steps = endLine(convertSteps(value, spot, { name: 'intersect', steps: 'early' }));
  return [
    ['init', `${spot.conversion.use('$intersect')}({ ${options.join(', ')} }, () => { ${steps} })`],
  ];
}

/** Converts `x-mask`. */
export function convertMask({ argument, value }: Directive, spot: Spot): Output[] {
  const { conversion, element } = spot;
  conversion.use('at-mask');
  if (!argument) return [['mask', quote(value)]];
  if (value.includes('$money')) conversion.use('$money');
  const locals = ['$input', '$money'];
  const scopes = [{ element, names: new Set(locals), isLocal: true }, ...spot.scopes];
  const pattern = convertCode(parseCode(value), { ...spot, scopes }, { name: 'mask', locals });
  return [['mask', value.includes('$input') ? `$input => ${pattern}` : pattern]];
}

function withDuration(name: string, modifiers: string[]): string {
  const duration = settingOf(modifiers, 'duration');
  return duration === undefined ? name : `${name} ${duration}ms`;
}

/** The number that follows a modifier, as in `.duration.300ms`. */
function settingOf(modifiers: string[], name: string): number | undefined {
  const setting = Number.parseInt(modifiers[modifiers.indexOf(name) + 1], 10);
  return modifiers.includes(name) && !Number.isNaN(setting) ? setting : undefined;
}
