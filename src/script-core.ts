import { boot } from './boot.js';
import * as api from './core-api.js';
import { coreDirectives } from './directives/index.js';
import { addCustomDirective, DirectiveContext } from './directives/support/custom.js';
import { type StartOptions, startWith } from './directives/support/start.js';
import { Lifecycle } from './lifecycle/lifecycle.js';
import { For } from './reflect/for.js';

const core = {
  ...api,
  Lifecycle,
  For,
  directive: (name: string, setup: (context: DirectiveContext) => unknown): void =>
    addCustomDirective(name, setup, DirectiveContext),
  start: (options?: StartOptions): void => startWith(coreDirectives, options),
};

boot(core);
