/**
 * The order in which the behaviours of one element apply, whatever their order in the tag.
 * `setup` is early enough to provide the variables that content and outputs use. `input` comes
 * after a field's `value` or `max` is bound, and before handlers, which must find the state written.
 */
export const STAGES = [
  'presence',
  'state',
  'stored',
  'url',
  'derived',
  'refs',
  'setup',
  'content',
  'output',
  'input',
  'events',
  'after-children',
] as const;

/**
 * When a behaviour applies, among those of its element.
 *
 * @example
 * const order: Stage = 'after-children';
 */
export type Stage = (typeof STAGES)[number];
