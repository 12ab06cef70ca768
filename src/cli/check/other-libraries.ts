import { ATTRIBUTES } from '../../entries/parts.js';
import type { Page } from './page.js';

const ALPINE_OR_VUE = /alpine|livewire|\bvue|\bv-(scope|cloak)/i;
/** These serve a package under its name, so the URL tells what it is. */
const PACKAGE_HOST =
  /^(https?:)?\/\/(cdn\.jsdelivr\.net\/npm|unpkg\.com|cdnjs\.cloudflare\.com|code\.jquery\.com|cdn\.tailwindcss\.com)/;
const FOREIGN = /^(?:(@|:)|[xv]-(on|bind):)([\w:-]+)(.*)$|^[xv]-([a-z-]+)(.*)$/;
const ONLY_IN_ALPINE = /^x-(id|mask|modelable|anchor|sort|resize)\b/;

/** What Alpine and Vue call by another name. All else that they share with Attune keeps its own. */
const RENAMED = new Map([
  ['data', 'state'],
  ['scope', 'state'],
  ['else-if', 'else'],
  ['teleport', 'portal'],
  ['pre', 'ignore'],
]);

/** Whether an attribute has the form of one of Alpine or Vue. */
export function isForeign(attribute: string): boolean {
  return FOREIGN.test(attribute);
}

/** Whether a page surely loads neither Alpine nor Vue. */
export function loadsNoOtherLibrary({ isFinished, scripts }: Page): boolean {
  return (
    isFinished &&
    scripts.every(({ url, text, isAttune }) => {
      const isKnown = text !== undefined || PACKAGE_HOST.test(url);
      return isAttune || (isKnown && !ALPINE_OR_VUE.test(`${url} ${text}`));
    })
  );
}

/** The message for an attribute of Alpine or Vue, with Attune's spelling. */
export function checkForeignAttribute(attribute: string, value: string, page: Page): string[] {
  const [directive, newValue] = translate(attribute, value.trim()) ?? [];
  const isKnown = directive !== undefined || ONLY_IN_ALPINE.test(attribute);
  if (!isKnown || page.scripts.some(({ text }) => text?.includes(attribute))) return [];
  const library = { x: 'Alpine', v: 'Vue' }[attribute[0]] ?? 'Alpine or Vue';
  const spelling = page.prefix + directive + (newValue ? `="${newValue}"` : '');
  const sentences = [
    `${attribute} is for ${library}, which this page does not load.`,
    directive && `Write ${spelling}.`,
    library !== 'Vue' && "attune migrate converts all of Alpine's markup.",
  ];
  return [sentences.filter(Boolean).join(' ')];
}

function translate(attribute: string, value: string): [string, string] | undefined {
  const [, sign, verb, label, modifiers, name, options] = FOREIGN.exec(attribute) ?? [];
  if (sign === '@' || verb === 'on') {
    // Blade writes `@auth` and `@endif` among the attributes.
    if (!value && !modifiers.startsWith('.')) return undefined;
    const head = label + wordsFor(modifiers);
    return ['on', value ? `${head}: ${value}` : head];
  }
  if (label)
    return /^(class|style|key)$/.test(label) ? [label, value] : ['bind', `${label}: ${value}`];
  if (name === 'model' && options) return [name, `${value};${wordsFor(options)}`];
  if (name === 'html') return [name, `unsafeHTML(${value})`];
  if (name === 'bind' || name === 'on') return [name, 'name: …'];
  if (name === 'collapse') return ['transition', 'collapse'];
  if (name === 'intersect') return ['on', `enter-view: ${value}`];
  if (name === 'transition' && options.startsWith(':')) return [name, stageFor(options, value)];
  const directive = RENAMED.get(name) ?? name;
  return ATTRIBUTES.some((part) => part.name === directive) ? [directive, value] : undefined;
}

/** `.away.debounce.300ms` becomes ` outside debounce-300`. */
function wordsFor(modifiers: string): string {
  return modifiers
    .replace(/\.(\d+)(ms)?/, '-$1')
    .replace('.away', '.outside')
    .replace(/\.(ctrl|alt|shift|meta|cmd)\.(?!prevent|stop|window)/g, '.$1+')
    .replaceAll('.', ' ');
}

function stageFor(stage: string, classes: string): string {
  return `${stage.slice(1).replace('-start', '-from').replace('-end', '-to')}: ${classes}`;
}
