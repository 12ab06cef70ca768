/**
 * The folder of the built command, which holds the scripts and the parts too.
 *
 * @example
 * readFileSync(new URL('attune.min.js', LIB));
 */
export const LIB: URL = new URL('.', import.meta.url);
