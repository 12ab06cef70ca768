export type { ComponentContext, PropChange } from '../components/context/component-context.js';
export type { ComponentOptions } from '../components/options.js';
export type { PropOptions } from '../components/props/prop-options.js';
export { type InstanceOptions, WebComponent } from '../components/web-component.js';
export { CRUD, type CRUDOptions, type CRUDWrite } from '../crud/crud.js';
export type { Markup } from '../dom/markup.js';
export { type UnsafeHTML, unsafeHTML } from '../dom/unsafe-html.js';
export type { Entry } from '../expression/entries.js';
export { FSsrc } from '../files/fs-src.js';
export { helper } from '../files/helper.js';
export type { ElementContext, ViewPortContext } from '../lifecycle/context/element-context.js';
export type { LifecycleOptions } from '../lifecycle/context/lifecycle.js';
export { provide, scope } from '../lifecycle/names/provide.js';
export type { AttributeChange } from '../lifecycle/observer/attribute-changes.js';
export { refresh } from '../lifecycle/observer/refresh.js';
export type { DirectiveOptions } from '../lifecycle/registry/directive.js';
export { observe } from '../lifecycle/registry/other-trees.js';
export type { Stage } from '../lifecycle/registry/stages.js';
export type { StartOptions } from '../lifecycle/registry/start.js';
export { Model } from '../model/model.js';
export type { ModelSignal } from '../model/model-signal.js';
export type {
  Draft,
  ModelOptions,
  ModelPatch,
  ModelRecord,
  ModelSource,
  ModelValues,
} from '../model/model-types.js';
export type { Turn } from '../queue/lanes.js';
export { Ping } from '../queue/ping.js';
export { Q } from '../queue/q.js';
export { QueuedBlock } from '../queue/queued-block.js';
export type { ErrorDetail } from '../queue/report.js';
export { shared } from '../queue/shared.js';
export type { Outcome } from '../queue/try.js';
export { Try_ } from '../queue/try.js';
export { Derived } from '../reflect/derived.js';
export type { ForOptions } from '../reflect/for.js';
export { Let } from '../reflect/let.js';
export type { NameOptions } from '../reflect/naming.js';
export { _ } from '../reflect/shorthands.js';
export { DefineQRouter, type QRouterOptions, type QueryOptions } from '../router/q-router.js';
export { DefineShortCuts, ShortCut, type ShortCutOptions } from '../shortcuts/shortcut.js';
export { $, Effect } from '../signals/effect.js';
export { Event_ } from '../signals/event.js';
export { List } from '../signals/list.js';
export { untrack } from '../signals/owner.js';
export { raw } from '../signals/raw.js';
export { reactive } from '../signals/reactive.js';
export type { RunContext } from '../signals/run.js';
export type { Signal } from '../signals/signal.js';
export * from '../storage/index.js';
export type { SwapOptions } from '../templates/options.js';
export { DefinePageTemplate, type PageTemplateOptions } from '../templates/page-template.js';
export type { Attributes, Child, Tags } from '../views/attributes.js';
export type { InnerHTMLTag } from '../views/inner-view.js';
export { Fragment, h } from '../views/jsx.js';
export { withPlaceholder } from '../views/placeholder.js';
export { render } from '../views/render.js';
export type { Styles } from '../views/styles/adopt.js';
export { tags } from '../views/tags.js';
export { html, svg, type View } from '../views/view.js';
export * from '../workers/index.js';
export * from './app.js';
export * from './behaviours.js';
export { start } from './start.js';
