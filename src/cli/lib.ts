/** The folder of the built command, which holds the scripts and the parts too. */
export const LIB: URL = new URL('.', import.meta.url);
