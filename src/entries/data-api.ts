export { CRUD, type CRUDOptions, type CRUDWrite } from '../crud/crud.js';
export { FSsrc } from '../files/fs-src.js';
export { helper } from '../files/helper.js';
export type { Draft } from '../model/draft.js';
export { Model } from '../model/model.js';
export type { ModelSignal } from '../model/model-signal.js';
export type {
  ModelOptions,
  ModelPatch,
  ModelRecord,
  ModelSource,
  ModelValues,
} from '../model/model-types.js';
