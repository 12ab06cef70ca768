import { bind } from './bind.js';
import { classes } from './class.js';
import { cloak } from './cloak.js';
import { derived } from './derived.js';
import { effect } from './effect.js';
import { elseBranch } from './else.js';
import { forRows } from './for.js';
import { html } from './html.js';
import { ifBranch } from './if.js';
import { init } from './init.js';
import { model } from './model.js';
import { on } from './on.js';
import { portal } from './portal.js';
import { ref } from './ref.js';
import { show } from './show.js';
import { state } from './state.js';
import { style } from './style.js';
import type { Directive } from './support/directive.js';
import { text } from './text.js';
import { transition } from './transition.js';

/** The directives of the core build. */
export const coreDirectives: Directive[] = [
  bind,
  classes,
  cloak,
  derived,
  effect,
  elseBranch,
  forRows,
  html,
  ifBranch,
  init,
  model,
  on,
  portal,
  ref,
  show,
  state,
  style,
  text,
  transition,
];
