import { elementsIn, isElement } from '../../../kernel/dom/nodes.js';
import { blockAround } from '../../../kernel/lifecycle/names/scopes.js';
import { matchesOn } from '../../../kernel/lifecycle/registry/behaviours.js';
import { enqueue } from '../../../kernel/queue/jobs.js';
import type { Owner } from '../../../kernel/signals/owner.js';
import { Block } from '../block.js';
import { MarkedArea } from '../marked-area.js';
import { pathOf } from '../same-block.js';

// A morph gives no warning, and by the time that it is noticed it has emptied some fields and
// removed others. So what the visitor does in a block is noted as they do it.

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

/** What an element that the visitor has used held, when it was last seen. */
interface Note {
  block: Block;
  /** Which of the block's elements of its kind it is. */
  index: number;
  isEdited: boolean;
  hasFocus: boolean;
  value: string;
  defaultValue: string;
  checked: boolean;
  selected: boolean[];
  caret: [start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none'];
}

/** A handler of one of these may change a field. */
const ACTIONS = ['change', 'click', 'keyup', 'focusout', 'reset', 'submit'];

const notes = /* @__PURE__ */ new Map<Field, Note>();
let isFollowing = false;

/** Starts to note the focus, the caret and the typed text in rows and branches. */
export function followTyping(): void {
  if (isFollowing) return;
  isFollowing = true;
  for (const type of ['focusin', 'input']) document.addEventListener(type, noteTarget, true);
  document.addEventListener('selectionchange', noteTyping, true);
  for (const type of ACTIONS) document.addEventListener(type, noteLater, true);
}

/** Gives back what was noted in a region that a morph has rewritten, once it is drawn again. */
export function keepTyping(region: MarkedArea): void {
  const { place } = region;
  const host = region.host();
  const area = typeof place === 'object' ? place : place === 'inside' ? host : host?.parentNode;
  for (const [field, note] of notes) {
    if (!area || !isDrawnBy(region, note.block)) continue;
    notes.delete(field);
    // The field may have become the pattern, whose copies must start empty.
    const isTyped = note.isEdited && note.caret[0] !== null && !isBound(field);
    if (isTyped && field.isConnected) field.value = field.defaultValue;
    enqueue(() => {
      const isKept = field.isConnected && blockAround(field) === note.block;
      const twin = isKept ? field : findTwin(area, field, note);
      if (twin) giveBack(twin, note);
    });
  }
}

function noteTarget(event: Event): void {
  const field = event.composedPath()[0] as Field;
  if (isElement(field)) note(field, event.type === 'input' || !!notes.get(field)?.isEdited);
  noteLater();
}

function noteLater(): void {
  if (notes.size > 0) setTimeout(noteTyping);
}

/** Takes note of the fields once more, at a moment when they are as the visitor sees them. */
export function noteTyping(): void {
  for (const [field, { isEdited }] of notes) note(field, isEdited);
}

function note(field: Field, isEdited: boolean): void {
  const block = blockAround(field);
  const hasFocus = (field.getRootNode() as Partial<Document>).activeElement === field;
  if (!(block instanceof Block && field.isConnected && (isEdited || hasFocus))) {
    notes.delete(field);
    return;
  }
  const { value, defaultValue, checked, selectionStart = null, selectionEnd = null } = field;
  notes.set(field, {
    block,
    index: notes.get(field)?.index ?? fieldsLike(field, block).indexOf(field),
    isEdited,
    hasFocus,
    value,
    defaultValue,
    checked,
    selected: Array.from(field.options ?? [], (option) => option.selected),
    caret: [selectionStart, selectionEnd, field.selectionDirection ?? undefined],
  });
}

/** An element that a branch shows in place of itself is the server's, and follows the morph. */
function isDrawnBy(region: MarkedArea, block: Block): boolean {
  let isGenerated = false;
  for (let owner: Owner | undefined = block; owner; owner = owner.parent) {
    isGenerated ||= owner instanceof MarkedArea && owner.place !== 'instead';
    if (owner === region) return isGenerated;
  }
  return false;
}

function fieldsLike(field: Field, block: Block): Element[] {
  return block
    .elements()
    .flatMap((element) => elementsIn(element, '*'))
    .filter((other) => isSameKind(other, field) && blockAround(other) === block);
}

function isSameKind(one: Element, other: Element): boolean {
  const isSame = (name: string): boolean => one.getAttribute(name) === other.getAttribute(name);
  return one.localName === other.localName && isSame('type') && isSame('name');
}

/** The field that stands where `field` stood, in the block that was drawn in place of its own. */
function findTwin(area: Node, field: Field, { block, index }: Note): Field | undefined {
  const twins = elementsIn(area, '*').filter(
    (other) => isSameKind(other, field) && isSameBlock(blockAround(other), block),
  );
  return twins[index] as Field | undefined;
}

function isSameBlock(one: Owner | undefined, other: Block): boolean {
  const pathOfBlock = (block: Owner): string =>
    pathOf(block, block.parent instanceof MarkedArea ? block.parent.parent.value : '');
  return !!one && pathOfBlock(one) === pathOfBlock(other);
}

/** Whether the field shows a variable, which has the last word. */
function isBound(field: Field): boolean {
  return matchesOn(field).some(({ behaviour }) => behaviour.order === 'input');
}

function giveBack(field: Field, noted: Note): void {
  // A value that the server has changed is newer than the visitor's.
  if (noted.isEdited && !isBound(field) && field.defaultValue === noted.defaultValue) {
    writeValue(field, noted);
  }
  const isFocusFree = [null, document.body].includes(document.activeElement as HTMLElement);
  if (noted.hasFocus && isFocusFree) field.focus({ preventScroll: true });
  if (noted.hasFocus && noted.caret[0] !== null) field.setSelectionRange(...noted.caret);
  note(field, noted.isEdited);
}

function writeValue(field: Field, { value, checked, selected }: Note): void {
  if (field.options) {
    for (const option of field.options) option.selected = selected[option.index];
  } else if (field.type === 'checkbox' || field.type === 'radio') field.checked = checked;
  else if (field.type !== 'file' && field.value !== value) field.value = value;
}
