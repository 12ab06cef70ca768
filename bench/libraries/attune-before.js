// The same code, on the script and the parser of an earlier release.
export * from './attune.js';
