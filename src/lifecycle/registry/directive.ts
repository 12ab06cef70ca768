import type { Behaviour } from './behaviours.js';

/** A behaviour whose attribute is its name after the prefix. */
export interface Directive extends Omit<Behaviour, 'attr'> {
  readonly name: string;
  /** Reads a value, or throws a clear error. It needs no page, so that files can be checked too. */
  parse?(value: string): unknown;
}
