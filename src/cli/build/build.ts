import type { BuildOptions, BuildSummary } from './options.js';
import { PageBuilder } from './page-builder.js';

/**
 * Copies a finished static site. Each page that loads Attune gets its includes put in place, its
 * first state drawn, and a script with only what the site uses. It prints what `attune build` does.
 * If a mistake would break a page, it rejects and writes nothing.
 *
 * @example
 * import { build } from 'attune/build';
 *
 * await build({ from: '_site', out: 'dist' });
 */
export async function build(options: BuildOptions): Promise<BuildSummary> {
  // The thread that draws and the rest of the command are both slow to load, so they do it together.
  const builder = new PageBuilder();
  builder.start();
  try {
    const { buildSite } = await import('./build-site.js');
    return await buildSite(options, builder);
  } finally {
    await builder.stop();
  }
}
