import { nearest } from '../../entries/dev/spelling.js';
import { attributeOf, type Tag } from '../tree.js';
import type { Page } from './page.js';

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** The attributes and the settable properties of every HTML element. */
const GLOBAL = wordsOf(`
  accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable enterkeyhint
  hidden id inert inputmode itemid itemprop itemref itemscope itemtype lang nonce part popover role
  slot spellcheck style tabindex title translate className innerHTML innerText outerHTML outerText
  scrollLeft scrollTop textContent`);
const FIELD = 'autocomplete disabled form name required value';
const TEXT_FIELD = `${FIELD} dirname maxlength minlength placeholder readonly defaultValue`;
const SUBMITTER = `formaction formenctype formmethod formnovalidate formtarget popovertarget
  popovertargetaction type`;
const LINK = 'download href hreflang ping referrerpolicy rel target type';
const MEDIA =
  'autoplay controls crossorigin loop muted preload src currentTime playbackRate volume';
const CELL = 'abbr colspan headers rowspan scope';

const OF_ELEMENT: Record<string, string> = {
  a: LINK,
  area: `${LINK} alt coords shape`,
  audio: MEDIA,
  button: `${SUBMITTER} command commandfor disabled form name value`,
  canvas: 'height width',
  data: 'value',
  details: 'name open',
  dialog: 'closedby open',
  fieldset: 'disabled form name',
  form: 'action autocomplete enctype method name novalidate rel target',
  iframe: 'allow allowfullscreen height loading name referrerpolicy sandbox src srcdoc width',
  img: `alt crossorigin decoding fetchpriority height ismap loading referrerpolicy sizes src srcset
    usemap width`,
  input: `${TEXT_FIELD} ${SUBMITTER} accept alpha alt capture checked height list max min multiple
    pattern size src step width defaultChecked files indeterminate valueAsDate valueAsNumber`,
  label: 'for form htmlFor',
  li: 'value',
  link: 'as crossorigin disabled href hreflang integrity media rel sizes type',
  meta: 'charset content media name property',
  meter: 'high low max min optimum value',
  ol: 'reversed start type',
  optgroup: 'disabled label',
  option: 'disabled label selected value text',
  output: 'for form name value',
  progress: 'max value',
  select: `${FIELD} multiple size selectedIndex`,
  source: 'height media sizes src srcset type width',
  td: CELL,
  textarea: `${TEXT_FIELD} cols rows wrap`,
  th: CELL,
  time: 'datetime',
  track: 'default kind label src srclang',
  video: `${MEDIA} height playsinline poster width`,
};

const ARIA = wordsOf(`
  activedescendant atomic autocomplete braillelabel brailleroledescription busy checked colcount
  colindex colindextext colspan controls current describedby description details disabled
  errormessage expanded flowto haspopup hidden invalid keyshortcuts label labelledby level live
  modal multiline multiselectable orientation owns placeholder posinset pressed readonly relevant
  required roledescription rowcount rowindex rowindextext rowspan selected setsize sort valuemax
  valuemin valuenow valuetext`).map((name) => `aria-${name}`);

/** Words that are one slip from a standard name, and that a page may well use as its own. */
const WORDS = wordsOf(`
  tile stale stile clash clasp valve vale with slots port art past party hide insert long land
  roles rule from forum steps stop lists lost last main mind mix dirt idx uid sloth plot opened
  context contents posted lazy text next`);
/** As in `titles`, `opened` and `value2`. */
const OTHER_FORM = /^([sd]|\d)$/;
const XHTML = 'http://www.w3.org/1999/xhtml';

/** The message for a near miss of a standard attribute. Any other name may be the page's own. */
export function checkAttribute(label: string, tag: Tag, page: Page): string[] {
  const meant = attributeMeantBy(label.toLowerCase(), namesFor(label, tag));
  if (!meant || isReadBy(page, label)) return [];
  return [`"${label}" is not a standard attribute. Did you mean ${meant}?`];
}

/** A custom element, SVG and MathML have names of their own, and a library puts signs in its names. */
function namesFor(label: string, tag: Tag): string[] {
  if (label.startsWith('aria-')) return ARIA;
  const isCustom = tag.tagName.includes('-') || attributeOf(tag, 'is') !== undefined;
  if (isCustom || tag.namespaceURI !== XHTML || /[\W_]/.test(label)) return [];
  const own = Object.hasOwn(OF_ELEMENT, tag.tagName) ? wordsOf(OF_ELEMENT[tag.tagName]) : [];
  return [...own, ...GLOBAL];
}

function attributeMeantBy(typed: string, names: string[]): string | undefined {
  const lowered = names.map((name) => name.toLowerCase());
  if (typed.length < 3 || lowered.includes(typed) || WORDS.includes(typed)) return undefined;
  const letters = (word: string): string => [...word].sort().join('');
  const alike = lowered.filter(
    (name) =>
      name[0] === typed[0] &&
      !(typed.startsWith(name) && OTHER_FORM.test(typed.slice(name.length))) &&
      // One letter more or another letter makes a new word of a short one.
      (name.length > 4 || letters(name) === letters(typed)),
  );
  const meant = nearest(typed, alike, typed.replace('aria-', '').length > 8 ? 2 : 1);
  return meant && names[lowered.indexOf(meant)];
}

/** Whether a selector or a script of the page knows the name. */
function isReadBy({ source, scripts }: Page, name: string): boolean {
  const spellings = [`[${name}`, `'${name}'`, `"${name}"`];
  const isInScript = ({ text = '' }): boolean => spellings.some((word) => text.includes(word));
  return source.text.includes(`[${name}`) || scripts.some(isInScript);
}
