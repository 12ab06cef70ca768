import { closest, native } from '../../kernel/dom/nodes.js';
import { output } from '../../kernel/dom/output.js';
import { targetWriter } from '../../kernel/dom/writers.js';
import { parseEntries } from '../../kernel/expression/entries.js';
import { callFor } from '../../kernel/lifecycle/expressions/call.js';
import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { directive } from '../../kernel/lifecycle/registry/directive.js';
import { refuse } from '../../kernel/queue/report.js';
import { parseActions } from '../../page/events/handlers.js';
import type { Chord } from '../../page/events/keys.js';
import { isInert } from '../../services/shortcuts/inert.js';
import {
  ariaKeyShortcuts,
  matchSequence,
  type Press,
  parseSequence,
} from '../../services/shortcuts/sequence.js';
import { addTrigger } from '../../services/shortcuts/triggers.js';

type Action = (binding: Binding, event: Event) => unknown;

interface Shortcut {
  chords: Chord[];
  inFields: boolean;
  action: Action;
}

const ARIA = 'aria-keyshortcuts';
/** What a shortcut with no expression puts the focus in. It clicks anything else. */
const FIELD =
  'textarea,select,[contenteditable],input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio],[type=file])';

/** `at-shortcut`: keys for the whole page. */
export function install(): void {
  directive('shortcut', {
    order: 'events',
    parse,
    connect(binding) {
      for (const shortcut of binding.parsed) addShortcut(binding, shortcut);
      describeKeys(binding, binding.parsed);
    },
  });
}

function parse(value: string): Shortcut[] {
  const entries = parseEntries(value);
  if (entries.length === 0) refuse('A key is missing. Write it like "mod+k" or "g h: home()".');
  // With no label at all, each piece is a shortcut, and none continues the one before.
  return entries.some(({ label }) => label)
    ? parseActions(value).map(([label, action]) => parseShortcut(label, action))
    : entries.map(({ expression }) => parseShortcut(expression));
}

function parseShortcut(label: string, action: Action = activate): Shortcut {
  if (/:\s/.test(label)) refuse(`Put these keys in quotes, as in "'?': help()".`);
  const keys = label.replace(/(^|\s)in-fields\b/, '');
  return { chords: parseSequence(keys), inFields: keys !== label, action };
}

function addShortcut(binding: Binding, { chords, inFields, action }: Shortcut): void {
  const match = (presses: Press[], event: KeyboardEvent): number => {
    const length = matchSequence(chords, presses, inFields);
    return length > 0 && isReachable(binding.element, event) ? length : 0;
  };
  addTrigger({ match, fire: (event) => callFor(binding, () => action(binding, event)) }, binding);
}

function isReachable(element: Element, event: KeyboardEvent): boolean {
  return closest(element, ':disabled') !== element && !isInert(element, event);
}

function activate({ element }: Binding): void {
  const method = closest(element, FIELD) === element ? 'focus' : 'click';
  native(element as HTMLElement, method).call(element);
}

/** Tells assistive technology of the keys, unless the author has. */
function describeKeys(binding: Binding, shortcuts: Shortcut[]): void {
  const { element } = binding;
  const keys = ariaKeyShortcuts(shortcuts.map(({ chords }) => chords));
  const written = element.getAttribute(ARIA) ?? keys;
  if (keys === '' || written !== keys) return;
  output(binding, element, {
    writer: targetWriter,
    target: ARIA,
    resetValue: null,
    read: () => keys,
  });
}
