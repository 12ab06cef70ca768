export type { Markup } from '../kernel/dom/markup.js';
export { type UnsafeHTML, unsafeHTML } from '../kernel/dom/unsafe-html.js';
export type { Entry } from '../kernel/expression/entries.js';
export type {
  ElementContext,
  ViewPortContext,
} from '../kernel/lifecycle/context.js';
export { provide, scope } from '../kernel/lifecycle/names/provide.js';
export type { AttributeChange } from '../kernel/lifecycle/observer/attribute-changes.js';
export { refresh } from '../kernel/lifecycle/observer/sync.js';
export type { Stage } from '../kernel/lifecycle/registry/binding.js';
export type { DirectiveOptions } from '../kernel/lifecycle/registry/directive.js';
export { observe } from '../kernel/lifecycle/registry/other-trees.js';
export type { StartOptions } from '../kernel/lifecycle/registry/start.js';
export type { Turn } from '../kernel/queue/lanes.js';
export { Ping } from '../kernel/queue/ping.js';
export { Q } from '../kernel/queue/q.js';
export { QueuedBlock } from '../kernel/queue/queued-block.js';
export type { ErrorDetail } from '../kernel/queue/report.js';
export { shared } from '../kernel/queue/shared.js';
export type { Outcome } from '../kernel/queue/try.js';
export { Try_ } from '../kernel/queue/try.js';
export { $, Effect } from '../kernel/signals/effect.js';
export { Event_ } from '../kernel/signals/event.js';
export { List } from '../kernel/signals/list.js';
export { untrack } from '../kernel/signals/owner.js';
export { raw } from '../kernel/signals/raw.js';
export { reactive } from '../kernel/signals/reactive.js';
export type { RunContext } from '../kernel/signals/run.js';
export type { Signal } from '../kernel/signals/signal.js';
export { CRUD, type CRUDOptions, type CRUDWrite } from '../services/data/crud.js';
export { FSsrc } from '../services/data/fs-src.js';
export { helper } from '../services/data/helper.js';
export { Model } from '../services/data/model/model.js';
export type { ModelSignal } from '../services/data/model/model-signal.js';
export type {
  Draft,
  ModelOptions,
  ModelPatch,
  ModelRecord,
  ModelSource,
  ModelValues,
} from '../services/data/model/model-types.js';
export type { SwapOptions } from '../services/includes/options.js';
export {
  DefinePageTemplate,
  type PageTemplateOptions,
} from '../services/includes/page-template.js';
export { Derived } from '../services/named-signals/derived.js';
export { Let } from '../services/named-signals/let.js';
export type { NameOptions } from '../services/named-signals/naming.js';
export { _ } from '../services/named-signals/shorthands.js';
export {
  DefineQRouter,
  type QRouterOptions,
  type QueryOptions,
} from '../services/router/q-router.js';
export { DefineShortCuts, ShortCut, type ShortCutOptions } from '../services/shortcuts/shortcut.js';
export { DefineStorage, type StorageOptions } from '../services/storage/define-storage.js';
export {
  WorkerMainThread,
  type WorkerMainThreadOptions,
} from '../services/workers/worker-main-thread.js';
export type { Attributes, Child, Tags } from '../views/attributes.js';
export type {
  ComponentContext,
  PropChange,
} from '../views/components/context/component-context.js';
export type { ComponentOptions } from '../views/components/options.js';
export type { PropOptions } from '../views/components/props/prop-options.js';
export { type InstanceOptions, WebComponent } from '../views/components/web-component.js';
export { Fragment, h } from '../views/jsx.js';
export { withPlaceholder } from '../views/placeholder.js';
export { render } from '../views/render.js';
export type { Styles } from '../views/styles/adopt.js';
export { tags } from '../views/tags.js';
export type { InnerHTMLTag } from '../views/view.js';
export { html, svg, type View } from '../views/view.js';
export { builtin, type DirectiveContext, directive } from './additions.js';
export * from './app.js';
export { For, type ForOptions } from './for.js';
export { Lifecycle, type LifecycleContext, type LifecycleOptions } from './lifecycle.js';
export { start } from './start.js';
