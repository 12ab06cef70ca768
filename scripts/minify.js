// What makes the classic scripts small, beyond esbuild's own minifier.
import { minify } from 'terser';

/**
 * Has Chromium compile a whole script while it downloads, and not each function on the main thread
 * at its first call. That halves the time of the start, but is a waste for the full script, of
 * which a page uses little.
 */
export const COMPILE_AHEAD = '//# allFunctionsCalledOnLoad';

/** `attune fit` uses them too, so they must be plain data. */
export const TERSER_OPTIONS = {
  ecma: 2022,
  // Inlining a function makes a closure of it at each call, which the hot paths would feel.
  compress: { passes: 2, inline: 1, reduce_funcs: false },
  // A script is read in its page's encoding, which need not be UTF-8.
  format: { comments: '/^!|^# allFunctions/', ascii_only: true },
};

/** Compresses a script once more. Terser finds about 3% that esbuild leaves. */
export async function compress({ code, map }, name) {
  return minify(code, {
    ...structuredClone(TERSER_OPTIONS),
    sourceMap: { content: map, url: `${name}.map`, includeSources: true },
  });
}
