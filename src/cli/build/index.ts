// What `attune/build` exports.
export { build } from './build.js';
export type { BuildOptions, BuildSummary } from './options.js';
