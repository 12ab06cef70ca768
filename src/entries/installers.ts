// Made from parts.ts by `node scripts/parts.js`. Edit the table, not this file.
import { install as interopRewrites } from '../interop/rewrites.js';
import { install as interopSnapshots } from '../interop/snapshots.js';
import { install as kernelExpressionBindMarkup } from '../kernel/expression/bind-markup.js';
import { install as kernelExpressionBindStyle } from '../kernel/expression/bind-style.js';
import { install as kernelExpressionComputedClasses } from '../kernel/expression/computed-classes.js';
import { install as kernelExpressionEscapes } from '../kernel/expression/escapes.js';
import { install as kernelExpressionNew } from '../kernel/expression/new.js';
import { install as kernelExpressionObject } from '../kernel/expression/object.js';
import { install as kernelExpressionStepsIndex } from '../kernel/expression/steps/index.js';
import { install as kernelExpressionTemplate } from '../kernel/expression/template.js';
import { install as kernelLifecycleContextDirectiveContext } from '../kernel/lifecycle/context/directive-context.js';
import { install as markupBuiltinsCopy } from '../markup/builtins/copy.js';
import { install as markupBuiltinsDispatch } from '../markup/builtins/dispatch.js';
import { install as markupBuiltinsEl } from '../markup/builtins/el.js';
import { install as markupBuiltinsError } from '../markup/builtins/error.js';
import { install as markupBuiltinsEvent } from '../markup/builtins/event.js';
import { install as markupBuiltinsFetch } from '../markup/builtins/fetch.js';
import { install as markupBuiltinsForm } from '../markup/builtins/form.js';
import { install as markupBuiltinsGo } from '../markup/builtins/go.js';
import { install as markupBuiltinsId } from '../markup/builtins/id.js';
import { install as markupBuiltinsJson } from '../markup/builtins/json.js';
import { install as markupBuiltinsLocation } from '../markup/builtins/location.js';
import { install as markupBuiltinsMedia } from '../markup/builtins/media.js';
import { install as markupBuiltinsNextTick } from '../markup/builtins/next-tick.js';
import { install as markupBuiltinsPending } from '../markup/builtins/pending.js';
import { install as markupBuiltinsRefs } from '../markup/builtins/refs.js';
import { install as markupBuiltinsTimers } from '../markup/builtins/timers.js';
import { install as markupBuiltinsUnsafeHtml } from '../markup/builtins/unsafe-html.js';
import { install as markupBuiltinsViewport } from '../markup/builtins/viewport.js';
import { install as markupBuiltinsWatch } from '../markup/builtins/watch.js';
import { install as markupDirectivesBind } from '../markup/directives/bind.js';
import { install as markupDirectivesClass } from '../markup/directives/class.js';
import { install as markupDirectivesCloak } from '../markup/directives/cloak.js';
import { install as markupDirectivesComponent } from '../markup/directives/component.js';
import { install as markupDirectivesCurrent } from '../markup/directives/current.js';
import { install as markupDirectivesDerived } from '../markup/directives/derived.js';
import { install as markupDirectivesEffect } from '../markup/directives/effect.js';
import { install as markupDirectivesElse } from '../markup/directives/else.js';
import { install as markupDirectivesFor } from '../markup/directives/for.js';
import { install as markupDirectivesHtml } from '../markup/directives/html.js';
import { install as markupDirectivesIf } from '../markup/directives/if.js';
import { install as markupDirectivesInclude } from '../markup/directives/include.js';
import { install as markupDirectivesInit } from '../markup/directives/init.js';
import { install as markupDirectivesModel } from '../markup/directives/model.js';
import { install as markupDirectivesOn } from '../markup/directives/on.js';
import { install as markupDirectivesPersist } from '../markup/directives/persist.js';
import { install as markupDirectivesPortal } from '../markup/directives/portal.js';
import { install as markupDirectivesProps } from '../markup/directives/props.js';
import { install as markupDirectivesQuery } from '../markup/directives/query.js';
import { install as markupDirectivesRef } from '../markup/directives/ref.js';
import { install as markupDirectivesShortcut } from '../markup/directives/shortcut.js';
import { install as markupDirectivesShow } from '../markup/directives/show.js';
import { install as markupDirectivesState } from '../markup/directives/state.js';
import { install as markupDirectivesStyle } from '../markup/directives/style.js';
import { install as markupDirectivesSubmit } from '../markup/directives/submit.js';
import { install as markupDirectivesText } from '../markup/directives/text.js';
import { install as markupDirectivesTransition } from '../markup/directives/transition.js';
import { install as pageEventsDebounce } from '../page/events/debounce.js';
import { install as pageEventsEnterView } from '../page/events/enter-view.js';
import { install as pageEventsKeyFilter } from '../page/events/key-filter.js';
import { install as pageEventsOutside } from '../page/events/outside.js';
import { install as pageFieldsBindFields } from '../page/fields/bind-fields.js';
import { install as pageFieldsChoiceBinding } from '../page/fields/choice-binding.js';
import { install as pageFieldsContenteditable } from '../page/fields/contenteditable.js';
import { install as pageFieldsCustomBinding } from '../page/fields/custom-binding.js';
import { install as pageFieldsDates } from '../page/fields/dates.js';
import { install as pageFieldsDrawnDefaults } from '../page/fields/drawn-defaults.js';
import { install as pageFieldsFiles } from '../page/fields/files.js';
import { install as pageFieldsHeldEdits } from '../page/fields/held-edits.js';
import { install as pageFieldsOpen } from '../page/fields/open.js';
import { install as pageListsComparison } from '../page/lists/comparison.js';
import { install as pageRegionsAdoptionBuiltPages } from '../page/regions/adoption/built-pages.js';
import { install as pageRegionsAdoptionDrawnVariables } from '../page/regions/adoption/drawn-variables.js';
import { install as pageRegionsAdoptionServerRows } from '../page/regions/adoption/server-rows.js';
import { install as pageRegionsCopies } from '../page/regions/copies.js';
import { install as pageRegionsRewritesMorphs } from '../page/regions/rewrites/morphs.js';
import { install as servicesIncludesSwapMember } from '../services/includes/swap-member.js';
import { install as servicesIncludesWrittenOut } from '../services/includes/written-out.js';
import { install as viewsHtmlMember } from '../views/html-member.js';

/**
 * The `install` of every part.
 *
 * @example
 * installParts(INSTALLERS);
 */
export const INSTALLERS: (() => void)[] = [
  interopRewrites,
  interopSnapshots,
  kernelExpressionBindMarkup,
  kernelExpressionBindStyle,
  kernelExpressionComputedClasses,
  kernelExpressionEscapes,
  kernelExpressionNew,
  kernelExpressionObject,
  kernelExpressionStepsIndex,
  kernelExpressionTemplate,
  kernelLifecycleContextDirectiveContext,
  markupBuiltinsCopy,
  markupBuiltinsDispatch,
  markupBuiltinsEl,
  markupBuiltinsError,
  markupBuiltinsEvent,
  markupBuiltinsFetch,
  markupBuiltinsForm,
  markupBuiltinsGo,
  markupBuiltinsId,
  markupBuiltinsJson,
  markupBuiltinsLocation,
  markupBuiltinsMedia,
  markupBuiltinsNextTick,
  markupBuiltinsPending,
  markupBuiltinsRefs,
  markupBuiltinsTimers,
  markupBuiltinsUnsafeHtml,
  markupBuiltinsViewport,
  markupBuiltinsWatch,
  markupDirectivesBind,
  markupDirectivesClass,
  markupDirectivesCloak,
  markupDirectivesComponent,
  markupDirectivesCurrent,
  markupDirectivesDerived,
  markupDirectivesEffect,
  markupDirectivesElse,
  markupDirectivesFor,
  markupDirectivesHtml,
  markupDirectivesIf,
  markupDirectivesInclude,
  markupDirectivesInit,
  markupDirectivesModel,
  markupDirectivesOn,
  markupDirectivesPersist,
  markupDirectivesPortal,
  markupDirectivesProps,
  markupDirectivesQuery,
  markupDirectivesRef,
  markupDirectivesShortcut,
  markupDirectivesShow,
  markupDirectivesState,
  markupDirectivesStyle,
  markupDirectivesSubmit,
  markupDirectivesText,
  markupDirectivesTransition,
  pageEventsDebounce,
  pageEventsEnterView,
  pageEventsKeyFilter,
  pageEventsOutside,
  pageFieldsBindFields,
  pageFieldsChoiceBinding,
  pageFieldsContenteditable,
  pageFieldsCustomBinding,
  pageFieldsDates,
  pageFieldsDrawnDefaults,
  pageFieldsFiles,
  pageFieldsHeldEdits,
  pageFieldsOpen,
  pageListsComparison,
  pageRegionsAdoptionBuiltPages,
  pageRegionsAdoptionDrawnVariables,
  pageRegionsAdoptionServerRows,
  pageRegionsCopies,
  pageRegionsRewritesMorphs,
  servicesIncludesSwapMember,
  servicesIncludesWrittenOut,
  viewsHtmlMember,
];
