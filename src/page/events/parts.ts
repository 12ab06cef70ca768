import type { Binding } from '../../kernel/lifecycle/registry/binding.js';
import { missingPart } from '../../kernel/queue/report.js';
import type { Owner } from '../../kernel/signals/owner.js';

/** Makes the function that decides, for one listener, when and whether it acts. */
export type Pace = (listener: Owner) => (act: () => void) => void;

/** What `at-on` leaves to other parts, by their names. */
export interface EventParts {
  /** Reads the keys of a label, and gives the test for an event. */
  keys(words: string[], type: string): (event: Event) => boolean;
  /** Reads `debounce-300` and `throttle-300`. */
  debounce(words: string[]): Pace;
  /** Gives `listener` the events of a type that happen outside `element`. */
  outside(listener: Owner & EventListenerObject, element: Element, type: string): void;
  /** Fires `enter-view` and `exit-view` at the element. */
  'enter-view'(binding: Binding): void;
}

/** Those that this script has. Each puts itself here. */
export const eventParts: Partial<EventParts> = {};

/** One of them. It throws if the script lacks that part. */
export function eventPart<Name extends keyof EventParts>(name: Name): EventParts[Name] {
  const part = eventParts[name];
  if (!part) throw missingPart(name);
  return part as EventParts[Name];
}
