import { toCamelCase, toKebabCase } from '../dom/case.js';
import { PRINTS_BOOLEANS } from '../dom/properties.js';
import { MARKUP_TARGET, safeValue } from '../dom/safety.js';
import { refuse } from '../queue/report.js';

function attributes(values: Record<string, unknown>): string {
  return Object.entries(values)
    .flatMap(([name, given]) => {
      if (!/^[\p{L}_][\p{L}\d_.:-]*$/u.test(name) || MARKUP_TARGET.test(name))
        refuse(`"${name}" cannot be written as an attribute.`);
      const isPrinted =
        typeof given === 'function' || (typeof given === 'boolean' && PRINTS_BOOLEANS.test(name));
      const value = safeValue(name, isPrinted ? `${given}` : given) ?? false;
      if (typeof value === 'boolean') return value ? name : [];
      return `${name}="${`${value}`.replace(/[&"'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
    })
    .join(' ');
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
