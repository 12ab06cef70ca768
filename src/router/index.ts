export { DefineQRouter, type QRouterOptions, type QueryOptions } from './q-router.js';
