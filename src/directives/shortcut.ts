import { closest, native } from '../dom/nodes.js';
import { output } from '../dom/output.js';
import { targetWriter } from '../dom/writers.js';
import { parseActions } from '../events/handlers.js';
import type { Chord } from '../events/keys.js';
import { parseEntries } from '../expression/entries.js';
import { callFor } from '../lifecycle/expressions/call.js';
import type { Binding } from '../lifecycle/registry/binding.js';
import { directive } from '../lifecycle/registry/directive.js';
import { refuse } from '../queue/report.js';
import { addTrigger, matchSequence, parseSequence } from '../shortcuts/presses.js';

const ARIA = 'aria-keyshortcuts';
const ARIA_NAMES: Record<string, string> = { ctrl: 'Control', ' ': 'Space', '+': 'Plus' };
const FIELD =
  'textarea,select,[contenteditable],input:not([type=button],[type=submit],[type=reset],[type=image],[type=checkbox],[type=radio],[type=file])';

const parse = (value: string) => {
  const entries = parseEntries(value);
  // With no label at all, each piece is a shortcut, and none continues the one before.
  const actions = entries.some(({ label }) => label)
    ? parseActions(value)
    : entries.map(({ expression }) => [expression, undefined] as const);
  if (!actions[0]) refuse('A key is missing. Write it like "mod+k" or "g h: home()".');
  return actions.map(([label, action]) => {
    if (/:\s/.test(label)) refuse(`Put these keys in quotes, as in "'?': help()".`);
    const keys = label.replace(/(^|\s)in-fields\b/, '');
    return { chords: parseSequence(keys), inFields: keys !== label, action };
  });
};

/**
 * `at-shortcut`: keys for the whole page.
 *
 * @example
 * <div at-shortcut="mod+k: open = true; g h: home()"></div>
 */
export function install(): void {
  directive('shortcut', {
    order: 'events',
    parse,
    connect(binding) {
      const { element } = binding;
      const shortcuts = binding.parsed;
      for (const { chords, inFields, action = activate } of shortcuts) {
        addTrigger(
          {
            match: (presses) =>
              matchSequence(chords, presses, inFields) * +isAvailable(binding.element),
            fire: (event) => callFor(binding, () => action(binding, event)),
          },
          binding,
        );
      }
      // The attribute lists alternatives, and has no way to write a sequence.
      const aria = shortcuts
        .flatMap(({ chords }) => (chords[1] ? [] : ariaName(chords[0])))
        .join(' ');
      if (aria && (element.getAttribute(ARIA) ?? aria) === aria)
        output(binding, element, {
          writer: targetWriter,
          target: ARIA,
          resetValue: null,
          read: () => aria,
        });
    },
  });
}

function isAvailable(element: Element): boolean {
  return !closest(element, '[inert]') && closest(element, ':disabled') !== element;
}

function activate({ element }: Binding): void {
  native(element as HTMLElement, closest(element, FIELD) === element ? 'focus' : 'click').call(
    element,
  );
}

function ariaName({ modifiers, key }: Chord): string {
  const capitalise = (name: string): string =>
    name.replace(/^.|(?<=^(arrow|page|caps|context))./g, (letter) => letter.toUpperCase());
  return [...modifiers, key].map((name) => ARIA_NAMES[name] ?? capitalise(name)).join('+');
}
