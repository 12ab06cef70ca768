import { Checked, cast, castGroup, isComputed, isGroup } from './fields.js';
import { type Data, isObject, own } from './plain-data.js';

/** What is wrong with one value. A path reads `title`, `address.city` or `tags.0`. */
export type FieldError = [path: string, message: string];

/** The message for a check that has none of its own. */
export const NOT_VALID = 'This is not valid.';

/**
 * Checks the values that are about to be sent. A number or a date that cannot be read is an error
 * once it has been cast, that is, if somebody wrote it. The source's own text is left alone.
 */
export function validate(fields: Data, values: Data): FieldError[] {
  const record = castGroup(fields, values);

  function errorsIn(field: unknown, given: unknown, path: (string | number)[]): FieldError[] {
    if (isComputed(field)) return [];
    const value = given === undefined ? cast(field, undefined) : given;
    if (field instanceof Checked) {
      const message = field.errorFor(cast(field, value), record);
      return message ? [[path.join('.'), message]] : errorsIn(field.field, value, path);
    }
    if (Number.isNaN(value instanceof Date ? value.getTime() : value))
      return [[path.join('.'), NOT_VALID]];
    if (Array.isArray(field) && Array.isArray(value))
      return value.flatMap((item, at) => errorsIn(field[0], item, [...path, at]));
    if (!isGroup(field) || !isObject(value)) return [];
    return Object.keys(field).flatMap((name) =>
      errorsIn(field[name], own(value, name), [...path, name]),
    );
  }

  return errorsIn(fields, values, []);
}

/** The record's own field that a path leads into. */
export function fieldNameOf(path: string): string {
  return path.split('.')[0];
}
