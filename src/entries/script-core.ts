import { addCustomDirective, DirectiveContext } from '../lifecycle/context/directive-context.js';
import { Lifecycle } from '../lifecycle/context/lifecycle.js';
import { type StartOptions, startWith } from '../lifecycle/registry/start.js';
import { For } from '../reflect/for.js';
import { boot } from './boot.js';
import * as api from './core-api.js';
import { coreDirectives } from './core-directives.js';

const core = {
  ...api,
  Lifecycle,
  For,
  directive: (name: string, setup: (context: DirectiveContext) => unknown): void =>
    addCustomDirective(name, setup, DirectiveContext),
  start: (options?: StartOptions): void => startWith(coreDirectives, options),
};

boot(core);
