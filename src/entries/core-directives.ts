import { bind } from '../directives/bind.js';
import { classes } from '../directives/class.js';
import { cloak } from '../directives/cloak.js';
import { derived } from '../directives/derived.js';
import { effect } from '../directives/effect.js';
import { elseBranch } from '../directives/else.js';
import { forRows } from '../directives/for.js';
import { html } from '../directives/html.js';
import { ifBranch } from '../directives/if.js';
import { init } from '../directives/init.js';
import { model } from '../directives/model.js';
import { on } from '../directives/on.js';
import { portal } from '../directives/portal.js';
import { ref } from '../directives/ref.js';
import { show } from '../directives/show.js';
import { state } from '../directives/state.js';
import { style } from '../directives/style.js';
import { text } from '../directives/text.js';
import { transition } from '../directives/transition.js';
import type { Directive } from '../lifecycle/registry/directive.js';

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
