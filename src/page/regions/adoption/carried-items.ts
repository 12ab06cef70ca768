// A built page carries the items of the rows that it has drawn from a file. When the file comes,
// they take the places of their twins in it. So a row stays, a variable that holds an item still
// holds that row's, and what the visitor has changed in one is kept.
import { Try_ } from '../../../kernel/queue/try.js';
import { plainOf, reactive } from '../../../kernel/signals/reactive.js';

type Item = Record<string, unknown>;

/** Stands for a `Date` in a carried item, as `{ [DATE]: time }`. */
export const DATE = 'attune:date';

/** The items that wait for their twins, by their JSON. Several lists may show the same one. */
const waiting = /* @__PURE__ */ new Map<string, Item[]>();
/** What has come from the page's files. */
const arrived: unknown[] = [];

const isItem = (value: unknown): value is Item => typeof value === 'object' && value !== null;
/** It is empty for what JSON cannot hold. */
export const jsonOf = (value: unknown): string => Try_.sync(() => JSON.stringify(value))[0] ?? '';

/** The items of one list. */
export class CarriedItems {
  readonly values: unknown[];
  /** As they were drawn. */
  readonly #drawn: unknown[];

  constructor(items: unknown[], copies: number[] = []) {
    const counts = new Map<string, number>();
    this.#drawn = revived(items);
    this.values = revived(items).map((item, place) => {
      if (!isItem(item)) return item;
      // A copy is neither the file's item nor another copy, however equal they are.
      const json = jsonOf(item) + (copies[place] || '');
      const alike = waiting.get(json) ?? [];
      const index = counts.get(json) ?? 0;
      counts.set(json, index + 1);
      waiting.set(json, alike);
      alike[index] ??= item;
      return alike[index];
    });
  }

  /** Puts the items into the list's real data, where the file has not had them just as drawn. */
  mergeInto(data: unknown[]): void {
    const placed = new Set(data.map(plainOf));
    const own = new Set(this.values);
    const others = [...placed].filter((item): item is Item => isItem(item) && !own.has(item));
    const left = new Map<Item, Item>();
    this.values.forEach((item, index) => {
      const drawn = this.#drawn[index];
      if (!isItem(item) && data[index] === drawn) data[index] = item;
      else if (isItem(item) && !placed.has(item)) left.set(item, drawn as Item);
    });
    if (left.size === 0) return;

    const replacements = new Map<unknown, Item>();
    for (const tellApart of [jsonOf, nameOf]) {
      const twins = new Map<unknown, Item[]>();
      for (const other of others.filter((other) => !replacements.has(other))) {
        twins.set(tellApart(other), [...(twins.get(tellApart(other)) ?? []), other]);
      }
      for (const [item, drawn] of left) {
        const twin = twins.get(tellApart(drawn))?.shift();
        if (!twin) continue;
        update(item, drawn, twin);
        replacements.set(twin, item);
        left.delete(item);
      }
    }
    if (replacements.size > 0) replaceIn([data, arrived], (item) => replacements.get(item));
  }
}

/** Puts the carried items into what a file has given, before anything else reads that. */
export function mergeIntoFile(value: unknown): void {
  if (waiting.size === 0) return;
  arrived.push(value);
  const placed = new Set([...waiting.values()].flat());
  replaceIn(value, (item) => (placed.has(item) ? item : waiting.get(jsonOf(item))?.shift()));
}

/** Call it once no list waits for a file. */
export function forgetCarriedItems(): void {
  waiting.clear();
  arrived.length = 0;
}

function revived(items: unknown[]): unknown[] {
  return JSON.parse(jsonOf(items), (_key, value) =>
    isItem(value) && DATE in value ? new Date(value[DATE] as number) : value,
  );
}

/** An item that the file has changed is known by its `id`, or else by its first field. */
function nameOf(item: Item): string {
  return jsonOf(item.id ?? Object.values(item)[0]);
}

/** Gives an item the file's fields, but for those that have been changed on the page. */
function update(item: Item, drawn: Item, twin: Item): void {
  for (const key of Object.keys({ ...drawn, ...twin })) {
    if (jsonOf(item[key]) !== jsonOf(drawn[key])) continue;
    if (key in twin) reactive(item)[key] = twin[key];
    else delete reactive(item)[key];
  }
}

function replaceIn(root: unknown, replace: (item: Item) => Item | undefined): void {
  const containers = new Set([plainOf(root)]);
  for (const container of containers) {
    for (const [key, value] of Object.entries(container ?? {})) {
      const item = plainOf(value);
      const replacement = isItem(item) && replace(item);
      if (replacement) Reflect.set(container as object, key, replacement);
      else if (isItem(item)) containers.add(item);
    }
  }
}
