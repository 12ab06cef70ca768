// Lists the pages that an `at-page-for` stands for.
import { Local } from '../../../kernel/expression/scope.js';
import { compile } from '../../../kernel/lifecycle/expressions/evaluate.js';
import { UnknownName } from '../../../kernel/lifecycle/names/names.js';
import { bindingsAt } from '../../../kernel/lifecycle/registry/connect.js';
import { idle } from '../../../kernel/queue/jobs.js';
import { refuse } from '../../../kernel/queue/report.js';
import { react } from '../../../kernel/signals/reaction.js';
import { reactive } from '../../../kernel/signals/reactive.js';
import { type PageBinding, pageItems } from '../../../markup/directives/page-for.js';
import type { Items } from '../../../page/lists/items.js';

/** One item of the list. */
export interface ListedItem {
  /** What a message calls it. */
  name: string;
  key: unknown;
  /** The item and its index, as JSON. */
  json: string;
}

const LONGEST_EXCERPT = 60;

/** The items of the page's `at-page-for`, once the page is drawn. It throws if they cannot be known. */
export async function listItems(prefix: string): Promise<ListedItem[]> {
  const binding = [document.documentElement, document.body]
    .flatMap(bindingsAt)
    .find(({ match }) => match.behaviour.attr === `${prefix}page-for`) as PageBinding | undefined;
  if (!binding) refuse(`It is within ${prefix}ignore, or within a branch or a list.`);
  const { values, labels } = await awaitItems(binding);
  const [itemName, indexName] = binding.parsed.names;
  const keyText = binding.element.getAttribute(`${prefix}key`);
  return values.map((item, index) => {
    const label = labels ? labels[index] : index;
    let name = `Item ${index + 1}`;
    try {
      const json = JSON.stringify([item, label], refuseAllButData);
      name += ` (${excerptOf(item)})`;
      const scope = new Local(new Local(binding.scope, indexName, label), itemName, reactive(item));
      // As in a list, an item is otherwise known by its key in an object, or by itself.
      const key = keyText ? compile(keyText)(scope, binding) : labels ? label : item;
      return { name, key, json };
    } catch (error) {
      return refuse(`${name}: ${reasonOf(error)}`);
    }
  });
}

async function awaitItems(binding: PageBinding): Promise<Items> {
  const items = pageItems(binding);
  react(() => items.pending, binding);
  await idle();
  if (items.error) refuse(`The build cannot know the list. ${reasonOf(items.error)}`);
  return items.value;
}

/** JSON would turn anything else into something that it is not. */
function refuseAllButData(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (isData(original) || (original === undefined && !Array.isArray(this))) return value;
  const kind = original instanceof Object ? `a ${original.constructor.name}` : String(original);
  return refuse(
    `It holds ${kind}, which a page cannot carry. Keep to text, numbers, lists and plain objects.`,
  );
}

function isData(value: unknown): boolean {
  if (typeof value !== 'object') {
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  }
  const prototype = value && Object.getPrototypeOf(value);
  return !prototype || Array.isArray(value) || Object.getPrototypeOf(prototype) === null;
}

function excerptOf(item: unknown): string {
  const json = JSON.stringify(item);
  return json.length > LONGEST_EXCERPT ? `${json.slice(0, LONGEST_EXCERPT)}…` : json;
}

function reasonOf(error: unknown): string {
  if (!(error instanceof UnknownName))
    return String((error as Error | undefined)?.message ?? error);
  return `"${error.missing}" is not declared. If a script provides it, give that script at-build.`;
}
