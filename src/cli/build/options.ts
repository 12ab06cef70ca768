/**
 * What to build.
 *
 * @example
 * const options: BuildOptions = { from: '_site', out: 'dist', with: ['persist'] };
 */
export interface BuildOptions {
  /** The folder of the finished site. It is never changed. */
  from: string;
  /** The folder to write. */
  out: string;
  /** Parts that the script is to have although no file names them, or `'all'`. */
  with?: string | string[];
  /** The prefix of the directives in files whose script tag declares none, such as included ones. */
  prefix?: string;
  /** Your own directives, if no script of the site is seen to define them. */
  directives?: string | string[];
  /** Where the site will live, such as `https://example.org/shop/`. With it, a sitemap is written. */
  url?: string;
  /** Globs of files to publish although they are left out by default. */
  keep?: string | string[];
  /** Globs of files to leave out. */
  exclude?: string | string[];
  /** Whether to print nothing. */
  quiet?: boolean;
}

/**
 * What a build has done.
 *
 * @example
 * const { pages, script } = await build({ from: '_site', out: 'dist' });
 */
export interface BuildSummary {
  /** How many pages load Attune. */
  pages: number;
  /** How many includes were put in place. */
  includes: number;
  /** How many other files were copied. */
  copied: number;
  /** The files and folders that are not published, but for `kept` files in them. */
  leftOut: { path: string; kept: number }[];
  /** The fitted script's path in the output, and its gzipped bytes now and before. */
  script?: { path: string; size: number; sizeBefore: number };
  /** Each cause for which something stays as written: on how many pages, and the first place. */
  undrawn: { reason: string; pages: number; place: string }[];
  /** The mistakes that break no page, each as `attune check` prints it. */
  warnings: string[];
}
