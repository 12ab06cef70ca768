import { inFlight } from '../../kernel/queue/jobs.js';
import { findImports } from './imports.js';
import { SheetLoader } from './load.js';

/** CSS, with the media that it applies to. */
export interface MediaStyles {
  css: string;
  media?: string;
}

/** A constructed sheet. One that imports others gets their rules when they have come. */
export interface Sheet {
  sheet: CSSStyleSheet;
  /** Gives the imported sheets that could not be read, and so need a `<link>`. */
  loading?: Promise<SheetLoader['unreadable']>;
}

/** A constructed sheet works only in the document that made it. */
const sheetsByPage = /* @__PURE__ */ new WeakMap<Document, Map<string, Sheet>>();

/** The one sheet of a page for that CSS, or for that URL. */
export function sheetFor(source: string | URL | MediaStyles, page: Document): Sheet {
  const { css, media = '' } = toMediaStyles(source);
  const sheets = sheetsByPage.get(page) ?? new Map<string, Sheet>();
  sheetsByPage.set(page, sheets);
  const key = media ? `@media ${media} {${css}}` : css;
  const sheet = sheets.get(key) ?? construct(css, media, page);
  sheets.set(key, sheet);
  return sheet;
}

function toMediaStyles(source: string | URL | MediaStyles): MediaStyles {
  if (typeof source === 'object' && 'css' in source) return source;
  const text = String(source);
  return { css: isURL(text) ? `@import ${JSON.stringify(text.trim())};` : text };
}

/** CSS that does anything has a brace, or is an at-rule. */
function isURL(text: string): boolean {
  return text.startsWith('data:text/css') || /^\s*(?!@|\/\*)[^\s{][^{]*$/.test(text);
}

function construct(css: string, media: string, page: Document): Sheet {
  const sheet = new (page.defaultView ?? window).CSSStyleSheet({ media });
  const lastImport = findImports(css).at(-1);
  sheet.replaceSync(css.slice(lastImport?.end));
  return { sheet, loading: lastImport && inFlight(loadInto(sheet, css)) };
}

async function loadInto(sheet: CSSStyleSheet, css: string): Promise<SheetLoader['unreadable']> {
  const loader = new SheetLoader();
  sheet.replaceSync(await loader.inlineImports(css, document.baseURI));
  return loader.unreadable;
}
