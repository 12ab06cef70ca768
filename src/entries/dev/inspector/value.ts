import { shorten } from '../../../kernel/queue/report.js';
import { Try_ } from '../../../kernel/queue/try.js';
import { untrack } from '../../../kernel/signals/owner.js';
import { isData, plainOf } from '../../../kernel/signals/reactive.js';
import { unwrap } from '../../../kernel/signals/readable.js';
import { Derived } from '../../../services/named-signals/derived.js';
import { Let } from '../../../services/named-signals/let.js';
import { html, type View } from '../../../views/view.js';
import { nameOf } from './facts.js';

/** Something whose value can be shown, and perhaps be changed. */
export interface Field {
  label: string;
  /** What a screen reader calls it, such as `cart.0.name`. */
  path: string;
  read(): unknown;
  write?(value: unknown): void;
}

type Kind = 'string' | 'boolean' | 'json' | 'members' | 'other' | 'error';

const MEMBERS_AT_ONCE = 50;

/** A row that follows a value. Its controls stay while the kind of value does, and so does the focus. */
export function fieldView(field: Field): View {
  const outcome = (): [unknown, unknown] => Try_.sync(field.read) as [unknown, unknown];
  const value = (): unknown => outcome()[0];
  const kind = new Derived(() => kindOf(outcome(), field));
  const label = html`<code class="name">${field.label}</code>`;
  const content = (): View => {
    if (kind.value === 'members') return membersView(field, label, value);
    const shown =
      kind.value === 'error'
        ? html`<span class="bad">${() => (outcome()[1] as Error | undefined)?.message}</span>`
        : kind.value === 'other'
          ? html`<code class="value">${() => summaryOf(value())}</code>`
          : editorView(field, kind.value, value);
    return html`<div class="row">${label}${shown}</div>`;
  };
  return html`<li>${content}</li>`.key(field);
}

function kindOf([value, error]: [unknown, unknown], { write }: Field): Kind {
  if (error) return 'error';
  if (membersOf(value)) return 'members';
  if (!write) return 'other';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  return typeof value === 'number' || value === null || value === undefined ? 'json' : 'other';
}

function editorView({ path, write }: Field, kind: Kind, value: () => unknown): View {
  const problem = new Let('');
  const commit = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const [, error] = Try_.sync(() => write?.(typedIn(input, kind)));
    problem.value = (error as Error | undefined)?.message ?? '';
  };
  const message = html`<span class="bad" role="alert">${problem}</span>`;
  if (kind === 'boolean') {
    return html`<label class="value"><input type="checkbox" aria-label=${path} .checked=${value} @change=${commit}><code>${() => String(value())}</code></label>${message}`;
  }
  const text = (): string => String(value());
  if (kind === 'string') {
    // An input would drop the line breaks.
    return html`<textarea rows="1" spellcheck="false" aria-label=${path} .value=${text} @input=${commit}></textarea>${message}`;
  }
  return html`<input spellcheck="false" aria-label=${path} .value=${text} @change=${commit}>${message}`;
}

function typedIn(input: HTMLInputElement, kind: Kind): unknown {
  if (kind !== 'json') return kind === 'boolean' ? input.checked : input.value;
  const [value, error] = Try_.sync(() => JSON.parse(input.value));
  if (error) throw new Error('Write a number, "text", true, null or other JSON.');
  return value;
}

/** The members are made only while they show, as data may be deep, or lead back to itself. */
function membersView(field: Field, label: View, value: () => unknown): View {
  const isOpen = new Let(false);
  const limit = new Let(MEMBERS_AT_ONCE);
  const keys = (): string[] => membersOf(value()) ?? [];
  const shownKeys = new Derived(() =>
    JSON.stringify(isOpen.value ? keys().slice(0, limit.value) : []),
  );
  const rows = (): View[] =>
    (JSON.parse(shownKeys.value) as string[]).map((key) => fieldView(memberOf(field, key)));
  const more = (): View | false =>
    isOpen.value &&
    keys().length > limit.value &&
    html`<button @click=${() => (limit.value += MEMBERS_AT_ONCE)}>Show more</button>`;
  const toggle = ({ target }: Event): void => {
    isOpen.value = (target as HTMLDetailsElement).open;
  };
  return html`<details @toggle=${toggle}><summary>${label}<code class="summary">${() => summaryOf(value())}</code></summary><ul>${rows}</ul>${more}</details>`;
}

function memberOf({ path, read }: Field, key: string): Field {
  const holder = (): Record<string, unknown> => read() as Record<string, unknown>;
  const write = (value: unknown): void => {
    holder()[key] = value;
  };
  // Nothing would follow a change to data that is not reactive.
  const isLive = untrack(() => plainOf(holder()) !== holder());
  return {
    label: key,
    path: `${path}.${key}`,
    read: () => unwrap(holder()?.[key]),
    write: isLive ? write : undefined,
  };
}

function membersOf(value: unknown): string[] | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const plain = plainOf(value);
  return isData(plain) && !(plain instanceof Map || plain instanceof Set)
    ? Object.keys(value)
    : undefined;
}

function summaryOf(value: unknown, isNested = false): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, isNested ? 24 : 400));
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Element) return `<${nameOf(value)}>`;
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (Array.isArray(value)) return `${value.length} item${value.length === 1 ? '' : 's'}`;
  if (isNested) return '{…}';
  if (value instanceof Map || value instanceof Set) {
    const items = [...value.keys()].slice(0, 10).map((item) => summaryOf(item, true));
    return `${value instanceof Map ? 'Map' : 'Set'}(${value.size}) ${items.join(', ')}`;
  }
  const keys = membersOf(value);
  if (!keys) return value.constructor?.name ?? 'object';
  const [fields] = Try_.sync(() =>
    keys.slice(0, 4).map((key) => `${key}: ${summaryOf(Reflect.get(value, key), true)}`),
  );
  return `{ ${(fields ?? keys).join(', ')}${keys.length > 4 ? ', …' : ''} }`;
}
