// What `attune dev` tells the script that it adds to each page.

/** `file:line:column`, as far as that is known. */
export type Place = string;

/** One entry of the panel. */
export interface Mistake {
  place?: Place;
  message: string;
  /** Whether it only tells of something, such as a form that went nowhere. */
  isNote?: boolean;
}

/** What comes with the script. */
export interface Visit {
  /** The server's time before it read the page. */
  since: number;
  mistakes: Mistake[];
  /** The site's folder as the user spelt it, ending with a separator. */
  root: string;
  /** Whether the page answers a form, which a reload would send again. */
  isPosted?: boolean;
}

/** The URL paths of the files that have changed, up to the server's time `since`, or a note. */
export type News = { changed: string[]; since: number } | { note: string };
