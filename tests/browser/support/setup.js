// Specs drive the built files, so every run starts by bringing them up to date.
export { buildBundles as default } from '../../../scripts/bundles.js';
