import { enqueue } from '../../kernel/queue/jobs.js';
import { refuse } from '../../kernel/queue/report.js';
import { reactive } from '../../kernel/signals/reactive.js';
import { markAsStored } from '../../page/fields/restored.js';
import { Let } from '../named-signals/let.js';
import { Route } from './route.js';
import { syncWithURL } from './router.js';

/**
 * One query parameter of a `DefineQRouter`.
 *
 * @example
 * const q: QueryOptions<string> = { value: '', history: 'replace', clearQueriesWhenImSet: ['page'] };
 */
export interface QueryOptions<T = unknown> {
  /** The default, which stays out of the URL and gives the type. Without one, it is `''`. */
  value?: T;
  /** The queries that go back to their defaults when code changes this one. */
  clearQueriesWhenImSet?: string[];
  /** The same for all of this router's queries but these. */
  clearAllWhenImSetExcept?: string[];
  /** Called after each change, from either side, once the URL and the value agree. */
  onAfterResolved?(value: T): unknown;
  /** Whether a change adds a history entry, which is the default, or replaces the present one. */
  history?: 'push' | 'replace';
}

/**
 * What a `DefineQRouter` is made from.
 *
 * @example
 * const options = { queries: { page: { value: 'home.html' } }, useAsNavigation: 'page' };
 */
export interface QRouterOptions<Values> {
  /** The parameters, by name. */
  queries: { [Name in keyof Values]: QueryOptions<Values[Name]> };
  /** The query that links to the site's own pages set, in place of loading them. */
  useAsNavigation?: NoInfer<keyof Values & string>;
  /** The least time between two writes to the history. The values themselves never wait. */
  queryChangeThrottleMs?: number;
}

type Queries = Record<string, QueryOptions>;

/** The type of a route: that of its default, which is text if there is none or it is `[]`. */
type RouteValue<T> = unknown extends T ? string : [T] extends [never[]] ? string[] : T;

/**
 * Syncs signals with query parameters. It ends with its owner.
 *
 * @example
 * const { routes } = new DefineQRouter({ queries: { page: { value: 1 } } });
 * routes.page.value++; // ?page=2
 */
export class DefineQRouter<Values extends object = Record<string, unknown>> {
  /** A `Let` for each query. */
  readonly routes: { [Name in keyof Values]: Let<RouteValue<Values[Name]>> };

  constructor(options: QRouterOptions<Values>) {
    const queries: Queries = options.queries ?? refuse('A router needs queries.');
    checkNames(queries, options.useAsNavigation);

    const signals: Record<string, Let<unknown>> = {};
    const own = new Set<Route>();
    for (const [name, query] of Object.entries(queries)) {
      const { value = '', history, onAfterResolved } = query;
      const signal = new Let<unknown>(reactive(Array.isArray(value) ? [...value] : value));
      signals[name] = signal;
      markAsStored(() => signal.value);
      const route = new Route({
        name,
        fallback: value,
        read: () => signal.value,
        write(next) {
          signal.value = reactive(next);
        },
        isResetBy: (other) => own.has(other) && clears(queries[other.name], name),
        replaces: history === 'replace',
        navigates: name === options.useAsNavigation,
        gap: options.queryChangeThrottleMs,
        onAgreed: () => enqueue(() => onAfterResolved?.(signal.value)),
      });
      syncWithURL(route);
      own.add(route);
    }
    this.routes = signals as typeof this.routes;
  }
}

/** Refuses an option that names a query which is not there. */
function checkNames(queries: Queries, pageQuery: string | undefined): void {
  const mentioned = Object.values(queries).flatMap((query) => [
    query.clearQueriesWhenImSet,
    query.clearAllWhenImSetExcept,
  ]);
  for (const name of [pageQuery, ...mentioned].flat()) {
    if (name && !(name in queries)) refuse(`"${name}" is not a query. Add it to queries.`);
  }
}

function clears(query: QueryOptions, name: string): boolean {
  return (
    query.clearQueriesWhenImSet?.includes(name) ||
    query.clearAllWhenImSetExcept?.includes(name) === false
  );
}
