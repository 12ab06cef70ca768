import { toCamelCase, toKebabCase } from '../../kernel/dom/case.js';
import { PRINTS_BOOLEANS } from '../../kernel/dom/properties.js';
import { MARKUP_TARGET, safeValue } from '../../kernel/dom/safety.js';
import { refuse } from '../../kernel/queue/report.js';

const ATTRIBUTE_NAME = /^[\p{L}_][\p{L}\d_.:-]*$/u;

function attributes(values: Record<string, unknown>): string {
  return Object.entries(values)
    .map(([name, value]) => attribute(name, value))
    .filter((text) => text !== '')
    .join(' ');
}

/** One attribute as HTML, or an empty text if it is to be left out. */
function attribute(name: string, given: unknown): string {
  if (!ATTRIBUTE_NAME.test(name) || MARKUP_TARGET.test(name))
    refuse(`"${name}" cannot be written as an attribute.`);
  const isPrinted =
    typeof given === 'function' || (typeof given === 'boolean' && PRINTS_BOOLEANS.test(name));
  const value = safeValue(name, isPrinted ? String(given) : given) ?? false;
  if (typeof value === 'boolean') return value ? name : '';
  return `${name}="${escapeHtml(String(value))}"`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&"'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/**
 * Small utilities.
 *
 * @example
 * helper.attributes({ title: 'Tea & cake', hidden: true }); // 'title="Tea &#38; cake" hidden'
 */
export const helper = {
  /** `user-name` as `userName`. */
  toCamelCase,
  /** `userName` as `user-name`. */
  toKebabCase,
  /** Attributes as escaped HTML. `true` is a bare name; `false`, `null` and `undefined` are left out. */
  attributes,
  /** Resolves after `ms` milliseconds. */
  timeout: (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms)),
};
