import { enqueue } from '../queue/jobs.js';
import { refuse } from '../queue/report.js';
import { Let } from '../reflect/let.js';
import { untrack } from '../signals/owner.js';
import { react } from '../signals/reaction.js';
import { reactive } from '../signals/reactive.js';
import type { Route } from './route.js';
import { tieToURL } from './router.js';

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

/** The type of a route: that of its default, which is text if there is none or it is `[]`. */
type RouteValue<T> = unknown extends T ? string : [T] extends [never[]] ? string[] : T;

/**
 * Ties signals to query parameters, both ways. It ends with its owner.
 *
 * @example
 * const { routes } = new DefineQRouter({ queries: { page: { value: 1 } } });
 * routes.page.value++; // ?page=2
 */
export class DefineQRouter<Values extends object = Record<string, unknown>> {
  /** A `Let` for each query. */
  readonly routes: { [Name in keyof Values]: Let<RouteValue<Values[Name]>> };

  constructor({ queries, useAsNavigation, queryChangeThrottleMs }: QRouterOptions<Values>) {
    const entries = Object.entries<QueryOptions>(queries ?? refuse('A router needs queries.'));
    const mentioned = entries.flatMap(([, query]) => [
      query.clearQueriesWhenImSet,
      query.clearAllWhenImSetExcept,
    ]);
    for (const name of [useAsNavigation, ...mentioned].flat()) {
      if (name && !(name in queries)) refuse(`"${name}" is not a query. Add it to queries.`);
    }

    const signals: Record<string, Let<unknown>> = {};
    /** Each route as it was last seen, or as the URL set it. The URL's changes clear nothing. */
    const seen = new Map<string, string>();
    const routes = entries.map(([name, { value = '', history, onAfterResolved }]) => {
      const signal = (signals[name] = new Let<unknown>(value));
      let route: Route | undefined;
      const write = (next: unknown): void => {
        signal.value = reactive(next);
        if (route) seen.set(name, route.pairsOf(next));
      };
      write(Array.isArray(value) ? [...value] : value);
      return (route = tieToURL({
        name,
        fallback: value,
        read: () => signal.value,
        write,
        replaces: history === 'replace',
        navigates: name === useAsNavigation,
        gap: queryChangeThrottleMs,
        onAgreed: () => enqueue(() => onAfterResolved?.(signal.value)),
      }));
    });
    this.routes = signals as typeof this.routes;

    react(() => {
      const changed = routes.filter((route) => {
        const now = route.current();
        const before = seen.get(route.name) ?? now;
        seen.set(route.name, now);
        return before !== now;
      });
      for (const route of routes) {
        // What was set together with the query that would clear it is meant to stay.
        const isCleared =
          !changed.includes(route) &&
          changed.some(({ name }) => clears(queries[name as keyof Values], route.name));
        if (isCleared) untrack(() => route.options.write(route.valueIn('')));
      }
    });
  }
}

function clears(query: QueryOptions, name: string): boolean {
  return (
    query.clearQueriesWhenImSet?.includes(name) ||
    query.clearAllWhenImSetExcept?.includes(name) === false
  );
}
