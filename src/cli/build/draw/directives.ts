// The directives that make the first state, each made from the built-in one of its name. All others
// act, or ask the browser.
import { elementsIn } from '../../../kernel/dom/nodes.js';
import type { Expression } from '../../../kernel/lifecycle/expressions/evaluate.js';
import type { ExpressionTarget } from '../../../kernel/lifecycle/expressions/outputs.js';
import { observer } from '../../../kernel/lifecycle/observer/observer.js';
import { directiveAttribute } from '../../../kernel/lifecycle/registry/behaviours.js';
import type { Behaviour, Binding } from '../../../kernel/lifecycle/registry/binding.js';
import { directive, directives } from '../../../kernel/lifecycle/registry/directive.js';
import { unregister } from '../../../kernel/lifecycle/registry/register.js';
import { idle } from '../../../kernel/queue/jobs.js';
import { refuse } from '../../../kernel/queue/report.js';
import { running, untrack } from '../../../kernel/signals/owner.js';
import { connectRoutes } from '../../../markup/directives/query.js';
import { itemsOf } from '../../../page/lists/items.js';
import { addRoute } from '../../../services/router/history.js';
import { actingAttributesOf } from './acting.js';
import { drawnLists } from './answers.js';
import type { Skipped } from './failures.js';
import { drawingTarget, WRITERS } from './outputs.js';
import { isSample } from './samples.js';
import { connectDerived, connectPersist, connectState } from './variables.js';

/** Gives what a drawing directive does otherwise than the built-in one. */
type Difference = (builtIn: Behaviour, name: string) => Partial<Behaviour>;

const MOST_ROWS = 10_000;

const same: Difference = () => ({});

const output: Difference = ({ parse }, name) => ({
  parse: (value) =>
    ((parse?.(value) ?? []) as ExpressionTarget[]).map((target) => drawingTarget(name, target)),
});

const DRAWING: Record<string, Difference> = {
  ...Object.fromEntries(Object.keys(WRITERS).map((name) => [name, output])),
  'page-for': same,
  if: same,
  else: same,
  portal: same,
  for: ({ parse }) => ({ parse: (value) => countingRows(parse?.(value) as { list: Expression }) }),
  state: (builtIn) => ({ connect: (binding) => connectState(binding, builtIn) }),
  derived: (builtIn) => ({ connect: (binding) => connectDerived(binding, builtIn) }),
  model: (builtIn) => ({ connect: (binding) => connectModel(binding, builtIn) }),
  // Their variables keep their defaults. `$link` learns which are in the URL.
  persist: () => ({ connect: connectPersist }),
  query: () => ({
    connect: (binding) =>
      connectRoutes(binding as Binding<never>, (route) =>
        untrack(() => addRoute(route, running.owner)),
      ),
  }),
};

/** The directives as the parts have installed them, before the first page. */
let builtIns: Map<string, Behaviour> | undefined;
let rowCount = 0;

/** Puts the drawing directives in place of the built-in ones, but for those that the page has of its own. */
export class DrawingDirectives {
  readonly #own: string[];
  readonly #skipped: Skipped;

  constructor(own: string[], skipped: Skipped) {
    this.#own = own;
    this.#skipped = skipped;
    builtIns ??= new Map(directives);
    rowCount = 0;
    directives.forEach(unregister);
    directives.clear();
    for (const [name, difference] of Object.entries(DRAWING)) this.#add(name, difference);
  }

  /** Draws `at-current`, which is not shown the links that are only samples, and stops Attune. */
  async finish(): Promise<void> {
    const menus = elementsIn(document, `[${directiveAttribute('current')}]`);
    const samples = new Map(
      menus
        .flatMap((menu) => elementsIn(menu, '[href]'))
        .filter((link) => isSample(link, 'href', this.#skipped))
        .map((link) => [link, link.getAttribute('href') ?? '']),
    );
    // An address that leads nowhere, so that the attribute keeps its place in the tag.
    for (const link of samples.keys()) link.setAttribute('href', 'http://');
    if (menus.length > 0) this.#add('current', same);
    await idle();
    // Attune would take what is written out for a page to bring back to life.
    observer.listeners.clear();
    for (const [link, href] of samples) link.setAttribute('href', href);
  }

  #add(name: string, difference: Difference): void {
    const builtIn = builtIns?.get(name);
    if (!builtIn || this.#own.includes(name)) return;
    const drawing = { ...builtIn, ...difference(builtIn, name) };
    directive(name, {
      ...drawing,
      // So that its bindings end with it.
      replaceable: true,
      connect: (binding) =>
        this.#skipped.skips(binding, name) ? undefined : drawing.connect(binding),
    });
  }
}

function connectModel(binding: Binding, builtIn: Behaviour): unknown {
  const isAwaited = actingAttributesOf(binding.element).includes('open');
  return isAwaited
    ? refuse('It would open before its handler is there.')
    : builtIn.connect(binding);
}

function countingRows(parsed: { list: Expression }): { list: Expression } {
  const list: Expression = (scope, binding) => {
    const value = parsed.list(scope, binding);
    // Walking an iterator would use it up.
    const data =
      typeof Object(value).next === 'function' ? [...(value as Iterable<unknown>)] : value;
    const { values, labels } = itemsOf(data);
    const count = rowCount - (drawnLists.get(binding)?.values.length ?? 0) + values.length;
    if (count > MOST_ROWS) refuse('The page would have more than 10,000 rows.');
    rowCount = count;
    drawnLists.set(binding, { values: [...values], labels });
    return data;
  };
  return { ...parsed, list };
}
