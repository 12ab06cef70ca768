import { toggleClasses } from '../../kernel/dom/classes.js';
import { cached } from '../../kernel/expression/cached.js';
import { parseEntries } from '../../kernel/expression/entries.js';
import { checkDuration, splitDuration } from './presets.js';

/** Lists the classes that a transition has added, so that even a snapshot tells them from the author's. */
const ADDED = 'data-attune-transition';
const LABELS = ['enter', 'enter-from', 'enter-to', 'leave', 'leave-from', 'leave-to'] as const;
const HAS_LABEL = /^(enter|leave)[\w-]*\s*:|:\s/;

/** The classes of each stage. Those of `enter` and `leave` are there throughout. */
export type Stages = Partial<Record<(typeof LABELS)[number], string>>;

/** Reads the value of an `at-transition`: a name and perhaps a duration, or `label: classes` pairs. */
export const parseStages: (value: string) => Stages = /* @__PURE__ */ cached((value) => {
  const stages: Stages = {};
  if (!HAS_LABEL.test(value)) {
    checkDuration(value);
    const { name } = splitDuration(value);
    for (const label of LABELS) {
      stages[label] = label.includes('-') ? `${name}-${label}` : `${name}-${label}-active`;
    }
    return stages;
  }
  for (const { label, expression: classes } of parseEntries(value)) {
    const stage = LABELS.find((known) => known === label);
    if (!stage) {
      throw new SyntaxError(
        `"${label || classes}" is not a stage of a transition. Use ${LABELS.join(', ')}.`,
      );
    }
    if (/:\s/.test(classes)) {
      throw new SyntaxError('Separate label: value pairs with ";", not with a comma or a space.');
    }
    stages[stage] = classes;
  }
  return stages;
});

/** Swaps the classes that a transition has given an element for others. Its own classes stay. */
export function setStageClasses(element: Element, ...lists: (string | undefined)[]): void {
  toggleClasses(element, element.getAttribute(ADDED) ?? '', false);
  const names = lists.join(' ').match(/\S+/g) ?? [];
  const added = names.filter((name) => !element.classList.contains(name)).join(' ');
  toggleClasses(element, added, true);
  if (added) element.setAttribute(ADDED, added);
  else element.removeAttribute(ADDED);
}
