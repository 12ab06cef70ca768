// Finds the URLs in a page, a style sheet or a script.
import { type Token, tokenizer, tokTypes } from 'acorn';
import { Try_ } from '../../kernel/queue/try.js';
import { parseInclude } from '../../services/includes/options.js';
import { attributeOf, contentOf, parseMarkup, type Tag, tagsIn, textOf } from '../tree.js';

/** A URL, or a text that may be one. */
export interface Mention {
  url: string;
  /** `code` is a string that is handed to something that loads, and `text` is any other. */
  kind: 'link' | 'include' | 'script' | 'resource' | 'code' | 'text';
}

const URL_ATTRIBUTE = /^(data-)?(href|src|poster|data|action|formaction|background|manifest)$/;
const URL_IN_CSS = /url\(\s*([^\s"')]+)\s*\)|"([^"\n]*)"|'([^'\n]*)'|\/\*[\s\S]*?\*\//gi;
/** What stands before a string that is loaded. */
const LOADER = /((fetch|import|importScripts|Worker|URL|register) \(|import|from|(src|href) [=:])$/;

/** The URLs in a page or a fragment, with its `<base>`. */
export function urlsInMarkup(html: string): { base?: string; mentions: Mention[] } {
  const tags = tagsIn(parseMarkup(html, { scriptingEnabled: false }), contentOf);
  const base = attributeOf(
    tags.find(({ tagName }) => tagName === 'base'),
    'href',
  );
  const mentions = tags.flatMap((tag) => [
    ...tag.attrs.flatMap(({ name, value }) => urlsInAttribute(tag, name, value)),
    ...urlsInContent(tag),
  ]);
  return { base, mentions };
}

/** The URLs in a style sheet. `@import` and `image-set()` take plain strings too. */
export function urlsInStyles(css: string): Mention[] {
  return [...css.matchAll(URL_IN_CSS)].flatMap(({ 1: bare, 2: double, 3: single, index }) => {
    const url = bare ?? double ?? single;
    const isUrl = bare || /(url\(|@import)\s*$/i.test(css.slice(Math.max(index - 20, 0), index));
    return url ? { url: url.replace(/\\(\W)/g, '$1'), kind: isUrl ? 'resource' : 'text' } : [];
  });
}

/** The strings in a script, an expression or JSON, as far as it can be read. */
export function urlsInCode(code: string): Mention[] {
  const mentions: Mention[][] = [];
  let before = ['', ''];
  Try_.sync(() => {
    for (const token of tokenizer(code, { ecmaVersion: 'latest' })) {
      const { type, value } = token as Token & { value: string };
      if (type === tokTypes.string || type === tokTypes.template) {
        mentions.push(urlsInString(value, LOADER.test(before.join(' '))));
      }
      if (type !== tokTypes.backQuote) before = [before[1], code.slice(token.start, token.end)];
    }
  });
  return mentions.flat();
}

function urlsInString(text: string, isLoaded: boolean): Mention[] {
  if (/<[a-z][^>]*=/i.test(text)) return urlsInMarkup(text).mentions;
  if (text.includes('url(')) return urlsInStyles(text);
  // It may be the value of a bound include.
  return [{ url: parseInclude(text).path, kind: isLoaded ? 'code' : 'text' }];
}

function urlsInAttribute({ tagName }: Tag, name: string, value: string): Mention[] {
  if (name === 'style') return urlsInStyles(value);
  if (name === 'srcdoc') return urlsInMarkup(value).mentions;
  if (name.endsWith('include')) return [{ url: parseInclude(value).path, kind: 'include' }];
  if (name.endsWith('srcset')) {
    return value.split(/[\s,]+/).map((url) => ({ url, kind: 'resource' }));
  }
  if (URL_ATTRIBUTE.test(name)) {
    if (tagName === 'base') return [];
    if (tagName === 'a' || tagName === 'area') return [{ url: value, kind: 'link' }];
    return [{ url: value, kind: tagName === 'script' ? 'script' : 'resource' }];
  }
  // Any other may hold an expression, a URL for another library, or that of a refresh.
  if (/["'`]/.test(value)) return urlsInCode(value);
  return [{ url: value.replace(/^\d+\s*;\s*url=/i, ''), kind: 'text' }];
}

function urlsInContent(tag: Tag): Mention[] {
  if (tag.tagName !== 'style' && tag.tagName !== 'script') return [];
  const text = tag.childNodes.map(textOf).join('');
  return tag.tagName === 'style' ? urlsInStyles(text) : urlsInCode(text);
}
