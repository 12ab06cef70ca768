export { CRUD, type CRUDOptions, type CRUDWrite } from './crud.js';
export type { Draft } from './draft.js';
export { FSsrc } from './fs-src.js';
export { helper } from './helper.js';
export { Model } from './model.js';
export type { ModelSignal } from './model-signal.js';
export type {
  ModelOptions,
  ModelPatch,
  ModelRecord,
  ModelSource,
  ModelValues,
} from './model-types.js';
