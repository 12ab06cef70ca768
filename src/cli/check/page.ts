import type { pathsFor } from '../files.js';
import type { Script } from '../read/page-scripts.js';
import type { Source } from '../source.js';
import { contentOf, isTag, isTemplated, type Parent, type Tag } from '../tree.js';

/** The attributes that a page may use, and where its URLs lead. */
export interface Vocabulary {
  prefix: string;
  /** The names of the author's own directives, without the prefix. */
  own: string[];
  /** Finds the files of includes and scripts, where the site's root is known. */
  pathsFor?: typeof pathsFor;
}

/** A file that is being checked, with what is known around it. */
export interface Page extends Vocabulary {
  source: Source;
  scripts: Script[];
  /** Whether it is all that the browser gets: no fragment, and nothing that a server adds to. */
  isFinished: boolean;
}

const SKIP_COMMENT = /^\s*attune-check-ignore\b/;
/** The tags of Liquid, Go, Jinja, ERB and PHP; server-side includes; Blade, Razor and Thymeleaf. */
const ADDS_MARKUP =
  /\{[{%]|<%|<\?(?!xml)|<!--\s*#include|<#|<esi:|(?<!\w)@(include|extends|yield|stack|vite|Render|await|Html\.)|\s(th|layout):\w/;
/** A template's tag in one of these can only give text. */
const ONLY_TEXT = /<title>.*?<\/title>|<style\b.*?<\/style>|=\s*"[^"]*"/gis;
/** A fragment with one of these is a footer, whose page began in another file. */
const END_OF_PAGE = /<\/(head|body|html)>/i;
const AT_SIGN_FILE = /\.(blade\.php|cshtml|vbhtml|razor)$/i;
const AT_SIGN = /(?<!\w)@[\w({]/;
const FRONT_MATTER = /^(---|\+\+\+)\r?\n/;

/**
 * Whether a file is all that the browser gets. One that loads Attune is a page, with no doctype too.
 */
export function isFinished(source: Source, scripts: Script[]): boolean {
  const loadsAttune = scripts.some(({ isAttune }) => isAttune);
  const isWhole =
    source.root.nodeName === '#document' || (loadsAttune && !END_OF_PAGE.test(source.text));
  return isWhole && !mayGainMarkup(source);
}

/** Whether a template engine may add scripts or elements to a file. */
export function mayGainMarkup({ file, text }: Source): boolean {
  if (AT_SIGN_FILE.test(file) || FRONT_MATTER.test(text)) return true;
  return ADDS_MARKUP.test(text) && ADDS_MARKUP.test(text.replace(ONLY_TEXT, ''));
}

/** Whether a template engine has a hand in a value. In its own files, any `@name` may be Razor's. */
export function isFilledIn(value: string, { file }: Source): boolean {
  return isTemplated(value) || (AT_SIGN_FILE.test(file) && AT_SIGN.test(value));
}

/** The child elements that are neither ignored by Attune nor excused by a comment before them. */
export function checkedChildren(node: Parent, prefix: string): Tag[] {
  const isIgnore = ({ name }: { name: string }): boolean =>
    name === 'at-ignore' || name === `${prefix}ignore`;
  let isExcused = false;
  return contentOf(node).filter((child): child is Tag => {
    if (!isTag(child)) {
      isExcused ||= 'data' in child && SKIP_COMMENT.test(child.data);
      return false;
    }
    const isChecked = !isExcused && !child.attrs.some(isIgnore);
    isExcused = false;
    return isChecked;
  });
}
