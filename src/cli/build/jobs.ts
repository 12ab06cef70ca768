// What passes between a build and its workers.
import type { Finding } from '../check/finding.js';
import type { Plan } from './plan.js';

/** What every worker of a build is told. */
export interface Settings {
  root: string;
  draft: string;
  plan: Plan;
  /** The prefix of a page whose script tag declares none. */
  prefix: string;
  /** All that the site's files may use. */
  prefixes: string[];
  /** The names of the author's own directives and `$names`, under each prefix. */
  ownDirectives: Record<string, string[]>;
}

/** One of the pages that an `at-page-for` makes. */
export interface Item {
  path: string;
  /** What a message calls it. */
  name: string;
  /** What the page carries. */
  json: string;
}

/** One HTML file to build. */
export interface Job {
  path: string;
  /** The item to make a page for, if the file has `at-page-for`. */
  item?: Item;
  /** Names of the author's own directives, beyond those of the settings. */
  own?: string[];
  /** Given when drawing has been tried, and has run out of time or memory. */
  whyNotDrawn?: string;
}

/** The message that has a worker do a job. */
export interface Order {
  job: Job;
  settings: Settings;
}

/** What became of one HTML file. */
export interface BuiltPage {
  /** Where it is to be written. */
  path: string;
  /** The file that it is made from. */
  source: string;
  bytes: Uint8Array;
  loadsAttune: boolean;
  findings: Finding[];
  /** What stays as the author wrote it, and why. With no attribute, that is the whole page. */
  undrawn: Finding[];
  includes: number;
  /** The paths of the files that drawing it read. */
  reads: string[];
  needsStyles: boolean;
  /** What it needs of the script. */
  uses: string[];
  /** The pages to make in place of this one, if it has `at-page-for`. */
  items?: Item[];
  /** Whether the other pages are likely to fail in the same way, and as slowly. */
  stopsBuild?: boolean;
}
