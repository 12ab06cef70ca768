export * from './behaviours.js';
export * from './core-api.js';
export { start } from './start.js';
