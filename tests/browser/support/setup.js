// Specs drive the built files, so every run starts by bringing them up to date.
export { updateBundles as default } from '../../../scripts/up-to-date.js';
