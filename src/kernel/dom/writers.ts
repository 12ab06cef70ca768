import { type AddedClasses, toggleClasses, writeClasses } from './classes.js';
import { writeNamed } from './properties.js';
import { MARKUP_TARGET } from './safety.js';
import { type StyleLayer, writeStyles } from './styles.js';
import { writeContent, writeFrameDocument, writeOuter, writeText } from './text.js';

/** The targets whose value names classes. */
export const CLASS_TARGET = /^class(Name)?$/;

/**
 * Puts a value on an element. What it returns comes back as `previous` in the next call, for
 * writers that must know what they wrote.
 */
export type Writer = (
  element: Element,
  target: string,
  value: unknown,
  previous: unknown,
) => unknown;

/** Writes the content as text. */
export const textWriter: Writer = (element, _target, value) => writeText(element, value);

/** Writes the content as markup, if the value is marked as such. */
export const contentWriter: Writer = (element, _target, value, previous) =>
  writeContent(element, value, previous);

/** Switches the classes that the target names. */
export const classToggleWriter: Writer = (element, target, value) =>
  toggleClasses(element, target, value);

/** Writes the classes that the value names. */
export const classWriter: Writer = (element, _target, value, previous) =>
  writeClasses(element, value, previous as AddedClasses);

/** Writes the style that the target names. With no target, the value names them. */
export const styleWriter: Writer = (element, target, value, previous) =>
  writeStyles(element, target ? { [target]: value } : value, previous as StyleLayer);

/** Writes any target: text, markup, `class`, `style`, a property or an attribute. */
export const targetWriter: Writer = (element, target, value, previous) =>
  target === 'style'
    ? styleWriter(element, '', value, previous)
    : writerOf(target)(element, target, value, previous);

/** The writer of any target but `style`, which a script need not have. */
export function writerOf(target: string): Writer {
  if (CLASS_TARGET.test(target)) return classWriter;
  if (MARKUP_TARGET.test(target)) return markupWriter;
  return /^(textContent|innerText)$/i.test(target) ? textWriter : writeNamed;
}

/** Writes `innerHTML`, `outerHTML` or `srcdoc`. Anything that is not marked as markup is text. */
export const markupWriter: Writer = (element, target, value, previous) => {
  if (/^innerHTML$/i.test(target)) return writeContent(element, value, previous);
  return (/^outerHTML$/i.test(target) ? writeOuter : writeFrameDocument)(element, value);
};
