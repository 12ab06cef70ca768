// Made from parts.ts by `node scripts/parts.js`. Edit the table, not this file.
import { install as entriesBuiltPages } from '../entries/built-pages.js';
import { install as interopSnapshots } from '../interop/snapshots.js';
import { install as builtinsCopy } from '../markup/builtins/copy.js';
import { install as builtinsDispatch } from '../markup/builtins/dispatch.js';
import { install as builtinsEl } from '../markup/builtins/el.js';
import { install as builtinsError } from '../markup/builtins/error.js';
import { install as builtinsEvent } from '../markup/builtins/event.js';
import { install as builtinsFetch } from '../markup/builtins/fetch.js';
import { install as builtinsFocus } from '../markup/builtins/focus.js';
import { install as builtinsForm } from '../markup/builtins/form.js';
import { install as builtinsGo } from '../markup/builtins/go.js';
import { install as builtinsId } from '../markup/builtins/id.js';
import { install as builtinsJson } from '../markup/builtins/json.js';
import { install as builtinsLink } from '../markup/builtins/link.js';
import { install as builtinsLocation } from '../markup/builtins/location.js';
import { install as builtinsMedia } from '../markup/builtins/media.js';
import { install as builtinsNextTick } from '../markup/builtins/next-tick.js';
import { install as builtinsPending } from '../markup/builtins/pending.js';
import { install as builtinsRefs } from '../markup/builtins/refs.js';
import { install as builtinsSlug } from '../markup/builtins/slug.js';
import { install as builtinsTimers } from '../markup/builtins/timers.js';
import { install as builtinsUnsafeHtml } from '../markup/builtins/unsafe-html.js';
import { install as builtinsViewport } from '../markup/builtins/viewport.js';
import { install as builtinsWatch } from '../markup/builtins/watch.js';
import { install as directivesBind } from '../markup/directives/bind.js';
import { install as directivesClass } from '../markup/directives/class.js';
import { install as directivesCloak } from '../markup/directives/cloak.js';
import { install as directivesComponent } from '../markup/directives/component.js';
import { install as directivesCurrent } from '../markup/directives/current.js';
import { install as directivesDerived } from '../markup/directives/derived.js';
import { install as directivesEffect } from '../markup/directives/effect.js';
import { install as directivesElse } from '../markup/directives/else.js';
import { install as directivesFor } from '../markup/directives/for.js';
import { install as directivesHtml } from '../markup/directives/html.js';
import { install as directivesIf } from '../markup/directives/if.js';
import { install as directivesInclude } from '../markup/directives/include.js';
import { install as directivesInit } from '../markup/directives/init.js';
import { install as directivesModel } from '../markup/directives/model.js';
import { install as directivesOn } from '../markup/directives/on.js';
import { install as directivesPageFor } from '../markup/directives/page-for.js';
import { install as directivesPersist } from '../markup/directives/persist.js';
import { install as directivesPortal } from '../markup/directives/portal.js';
import { install as directivesProps } from '../markup/directives/props.js';
import { install as directivesQuery } from '../markup/directives/query.js';
import { install as directivesRef } from '../markup/directives/ref.js';
import { install as directivesShortcut } from '../markup/directives/shortcut.js';
import { install as directivesShow } from '../markup/directives/show.js';
import { install as directivesState } from '../markup/directives/state.js';
import { install as directivesStyle } from '../markup/directives/style.js';
import { install as directivesSubmit } from '../markup/directives/submit.js';
import { install as directivesText } from '../markup/directives/text.js';
import { install as directivesTransition } from '../markup/directives/transition.js';
import { install as directivesTrap } from '../markup/directives/trap.js';

/** The `install` of every part. */
export const INSTALLERS: (() => void)[] = [
  entriesBuiltPages,
  interopSnapshots,
  builtinsCopy,
  builtinsDispatch,
  builtinsEl,
  builtinsError,
  builtinsEvent,
  builtinsFetch,
  builtinsFocus,
  builtinsForm,
  builtinsGo,
  builtinsId,
  builtinsJson,
  builtinsLink,
  builtinsLocation,
  builtinsMedia,
  builtinsNextTick,
  builtinsPending,
  builtinsRefs,
  builtinsSlug,
  builtinsTimers,
  builtinsUnsafeHtml,
  builtinsViewport,
  builtinsWatch,
  directivesBind,
  directivesClass,
  directivesCloak,
  directivesComponent,
  directivesCurrent,
  directivesDerived,
  directivesEffect,
  directivesElse,
  directivesFor,
  directivesHtml,
  directivesIf,
  directivesInclude,
  directivesInit,
  directivesModel,
  directivesOn,
  directivesPageFor,
  directivesPersist,
  directivesPortal,
  directivesProps,
  directivesQuery,
  directivesRef,
  directivesShortcut,
  directivesShow,
  directivesState,
  directivesStyle,
  directivesSubmit,
  directivesText,
  directivesTransition,
  directivesTrap,
];
