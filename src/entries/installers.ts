// Made from parts.ts by `node scripts/parts.js`. Edit the table, not this file.
import { install as builtinsCopy } from '../builtins/copy.js';
import { install as builtinsDispatch } from '../builtins/dispatch.js';
import { install as builtinsEl } from '../builtins/el.js';
import { install as builtinsError } from '../builtins/error.js';
import { install as builtinsEvent } from '../builtins/event.js';
import { install as builtinsFetch } from '../builtins/fetch.js';
import { install as builtinsForm } from '../builtins/form.js';
import { install as builtinsGo } from '../builtins/go.js';
import { install as builtinsId } from '../builtins/id.js';
import { install as builtinsJson } from '../builtins/json.js';
import { install as builtinsLocation } from '../builtins/location.js';
import { install as builtinsMedia } from '../builtins/media.js';
import { install as builtinsNextTick } from '../builtins/next-tick.js';
import { install as builtinsPending } from '../builtins/pending.js';
import { install as builtinsRefs } from '../builtins/refs.js';
import { install as builtinsTimers } from '../builtins/timers.js';
import { install as builtinsUnsafeHtml } from '../builtins/unsafe-html.js';
import { install as builtinsViewport } from '../builtins/viewport.js';
import { install as builtinsWatch } from '../builtins/watch.js';
import { install as directivesBind } from '../directives/bind.js';
import { install as directivesClass } from '../directives/class.js';
import { install as directivesCloak } from '../directives/cloak.js';
import { install as directivesComponent } from '../directives/component.js';
import { install as directivesCurrent } from '../directives/current.js';
import { install as directivesDerived } from '../directives/derived.js';
import { install as directivesEffect } from '../directives/effect.js';
import { install as directivesElse } from '../directives/else.js';
import { install as directivesFor } from '../directives/for.js';
import { install as directivesHtml } from '../directives/html.js';
import { install as directivesIf } from '../directives/if.js';
import { install as directivesInclude } from '../directives/include.js';
import { install as directivesInit } from '../directives/init.js';
import { install as directivesModel } from '../directives/model.js';
import { install as directivesOn } from '../directives/on.js';
import { install as directivesPersist } from '../directives/persist.js';
import { install as directivesPortal } from '../directives/portal.js';
import { install as directivesProps } from '../directives/props.js';
import { install as directivesQuery } from '../directives/query.js';
import { install as directivesRef } from '../directives/ref.js';
import { install as directivesShortcut } from '../directives/shortcut.js';
import { install as directivesShow } from '../directives/show.js';
import { install as directivesState } from '../directives/state.js';
import { install as directivesStyle } from '../directives/style.js';
import { install as directivesSubmit } from '../directives/submit.js';
import { install as directivesText } from '../directives/text.js';
import { install as directivesTransition } from '../directives/transition.js';
import { install as eventsDebounce } from '../events/debounce.js';
import { install as eventsEnterView } from '../events/enter-view.js';
import { install as eventsKeyFilter } from '../events/key-filter.js';
import { install as eventsOutside } from '../events/outside.js';
import { install as fieldsBindFields } from '../fields/bind-fields.js';
import { install as fieldsChoiceBinding } from '../fields/choice-binding.js';
import { install as fieldsContenteditable } from '../fields/contenteditable.js';
import { install as fieldsCustomBinding } from '../fields/custom-binding.js';
import { install as fieldsDates } from '../fields/dates.js';
import { install as fieldsDrawnDefaults } from '../fields/drawn-defaults.js';
import { install as fieldsFiles } from '../fields/files.js';
import { install as fieldsHeldEdits } from '../fields/held-edits.js';
import { install as fieldsOpen } from '../fields/open.js';
import { install as lifecycleContextDirectiveContext } from '../lifecycle/context/directive-context.js';
import { install as lifecycleObserverRewrites } from '../lifecycle/observer/rewrites.js';
import { install as listsComparison } from '../lists/comparison.js';
import { install as regionsAdoptionBuiltPages } from '../regions/adoption/built-pages.js';
import { install as regionsAdoptionDrawnVariables } from '../regions/adoption/drawn-variables.js';
import { install as regionsAdoptionServerRows } from '../regions/adoption/server-rows.js';
import { install as regionsCopies } from '../regions/copies.js';
import { install as regionsRewritesMorphs } from '../regions/rewrites/morphs.js';
import { install as regionsRewritesSnapshots } from '../regions/rewrites/snapshots.js';
import { install as syntaxBindMarkup } from '../syntax/bind-markup.js';
import { install as syntaxBindStyle } from '../syntax/bind-style.js';
import { install as syntaxComputedClasses } from '../syntax/computed-classes.js';
import { install as syntaxEscapes } from '../syntax/escapes.js';
import { install as syntaxNew } from '../syntax/new.js';
import { install as syntaxObject } from '../syntax/object.js';
import { install as syntaxStepsIndex } from '../syntax/steps/index.js';
import { install as syntaxTemplate } from '../syntax/template.js';
import { install as templatesSwapMember } from '../templates/swap-member.js';
import { install as templatesWrittenOut } from '../templates/written-out.js';
import { install as viewsHtmlMember } from '../views/html-member.js';

/** The `install` of every part. */
export const INSTALLERS: (() => void)[] = [
  builtinsCopy,
  builtinsDispatch,
  builtinsEl,
  builtinsError,
  builtinsEvent,
  builtinsFetch,
  builtinsForm,
  builtinsGo,
  builtinsId,
  builtinsJson,
  builtinsLocation,
  builtinsMedia,
  builtinsNextTick,
  builtinsPending,
  builtinsRefs,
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
  eventsDebounce,
  eventsEnterView,
  eventsKeyFilter,
  eventsOutside,
  fieldsBindFields,
  fieldsChoiceBinding,
  fieldsContenteditable,
  fieldsCustomBinding,
  fieldsDates,
  fieldsDrawnDefaults,
  fieldsFiles,
  fieldsHeldEdits,
  fieldsOpen,
  lifecycleContextDirectiveContext,
  lifecycleObserverRewrites,
  listsComparison,
  regionsAdoptionBuiltPages,
  regionsAdoptionDrawnVariables,
  regionsAdoptionServerRows,
  regionsCopies,
  regionsRewritesMorphs,
  regionsRewritesSnapshots,
  syntaxBindMarkup,
  syntaxBindStyle,
  syntaxComputedClasses,
  syntaxEscapes,
  syntaxNew,
  syntaxObject,
  syntaxStepsIndex,
  syntaxTemplate,
  templatesSwapMember,
  templatesWrittenOut,
  viewsHtmlMember,
];
