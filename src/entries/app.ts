import type { StartOptions } from '../kernel/lifecycle/registry/start.js';
import { pings } from '../kernel/queue/ping.js';
import type { FSsrc } from '../services/data/fs-src.js';
import type { DefinePageTemplate } from '../services/includes/page-template.js';
import type { DefineQRouter } from '../services/router/q-router.js';
import type { DefineShortCuts } from '../services/shortcuts/shortcut.js';
import type { DefineStorage } from '../services/storage/define-storage.js';
import { type Styles, setGlobalStyles } from '../views/styles/adopt.js';
import type { Lifecycle } from './lifecycle.js';
import { start } from './start.js';

/**
 * What an `App` gathers. Each part is optional.
 *
 * @example
 * const options: AppOptions = { defineStorage: new DefineStorage({ local: { theme: 'light' } }) };
 */
export interface AppOptions extends StartOptions {
  /** Lifecycles, in an array or by name. */
  lifecycles?: Lifecycle[] | Record<string, Lifecycle>;
  /** `For` lists, in an array or by name. */
  forS?: object;
  defineShortcuts?: DefineShortCuts;
  defineQRouter?: DefineQRouter<Record<never, never>>;
  definePageTemplate?: DefinePageTemplate;
  defineStorage?: DefineStorage;
  defineFSSourceMapper?: FSsrc;
  /** How many milliseconds each `ping.unique()` waits for a later call to take its place. */
  pingDebounce?: number;
  /** Styles for the shadow root of every component. */
  webComponentGlobalStyles?: Styles;
}

/**
 * Gathers a page's definitions, and turns the directives on.
 *
 * @example
 * const app = new App({ defineStorage: new DefineStorage({ local: { theme: 'light' } }) });
 * app.defineStorage.data.local.theme.value = 'dark';
 */
export class App<Options extends AppOptions = AppOptions> {
  declare readonly lifecycles: Options['lifecycles'];
  declare readonly forS: Options['forS'];
  declare readonly defineShortcuts: Options['defineShortcuts'];
  declare readonly defineQRouter: Options['defineQRouter'];
  declare readonly definePageTemplate: Options['definePageTemplate'];
  declare readonly defineStorage: Options['defineStorage'];
  declare readonly defineFSSourceMapper: Options['defineFSSourceMapper'];

  constructor(options?: Options) {
    const { prefix, pingDebounce, webComponentGlobalStyles, ...definitions }: AppOptions =
      options ?? {};
    Object.assign(this, definitions);
    pings.debounce = pingDebounce ?? pings.debounce;
    if (webComponentGlobalStyles) setGlobalStyles(webComponentGlobalStyles);
    start({ prefix });
  }
}
