// What makes the classic scripts small, beyond esbuild's own minifier.
import remapping from '@jridgewell/remapping';
import { minifySync } from 'oxc-minify';

/**
 * Has Chromium compile a whole script while it downloads, and not each function on the main thread
 * at its first call. That halves the time of the start, but is a waste for the full script, of
 * which a page uses little.
 */
export const COMPILE_AHEAD = '//# allFunctionsCalledOnLoad';

/** `attune fit` uses them too, so they must be plain data. */
export const OXC_OPTIONS = {
  compress: { target: 'es2022' },
  // A script is read in its page's encoding, which need not be UTF-8.
  codegen: { asciiOnly: true, legalComments: 'none' },
};

/** Compresses a script once more. Oxc finds about 3% that esbuild leaves, and drops the banner. */
export function compress({ code, map }, name, banner) {
  const smaller = minifySync(name, code, { ...OXC_OPTIONS, sourcemap: true });
  if (smaller.errors.length > 0) throw new Error(`${name}: ${smaller.errors[0].message}`);
  // In a source map, each line of the script ends with a semicolon.
  const mappings = ';'.repeat(banner.split('\n').length) + smaller.map.mappings;
  return {
    code: `${banner}\n${smaller.code}\n//# sourceMappingURL=${name}.map`,
    map: remapping([{ ...smaller.map, mappings }, map], () => null).toString(),
  };
}
