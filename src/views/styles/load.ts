// A constructed sheet takes only text and ignores `@import`, so linked sheets are fetched.
import { report } from '../../kernel/queue/report.js';
import { replaceURLsInCSS } from '../../services/includes/css-urls.js';
import { findImports, type Import, withConditions } from './imports.js';

/** Fetches what one sheet imports, at any depth. */
export class SheetLoader {
  /** The sheets that scripts may not read, as on a server with no CORS. A `<link>` can load them. */
  readonly unreadable: { href: string; media: string }[] = [];

  /** The CSS with the rules of each imported sheet in place of its `@import`. */
  async inlineImports(css: string, base: string, importers: string[] = []): Promise<string> {
    const imports = findImports(css);
    const loaded = await Promise.all(imports.map((rule) => this.#load(rule, base, importers)));
    return imports.reduceRight(
      (text, { start, end }, at) => text.slice(0, start) + loaded[at] + text.slice(end),
      css,
    );
  }

  async #load(rule: Import, base: string, importers: string[]): Promise<string> {
    const href = resolve(rule.url, base);
    // A browser, too, passes over a sheet that imports itself.
    if (importers.includes(href)) return '';
    const sheet = await fetchSheet(href);
    if (!sheet) {
      this.unreadable.push({ href, media: rule.media });
      return '';
    }
    const css = replaceURLsInCSS(sheet.css, (url) => resolve(url, sheet.url));
    return withConditions(await this.inlineImports(css, sheet.url, [...importers, href]), rule);
  }
}

/** Reports a style sheet that is not there. */
export function reportMissingSheet(href: string): void {
  report(new Error(`The style sheet ${href} did not load. Check its URL.`));
}

/** The text of a sheet and its URL after redirects, or nothing if the browser will not show them. */
async function fetchSheet(href: string): Promise<{ css: string; url: string } | undefined> {
  try {
    const reply = await fetch(href);
    const isSheet = reply.ok && !reply.headers.get('content-type')?.includes('html');
    const text = await reply.text();
    if (!isSheet) reportMissingSheet(href);
    return { css: isSheet ? text : '', url: reply.url };
  } catch {
    return undefined;
  }
}

/** `url(#blur)` means an element beside the one that is styled, wherever the sheet came from. */
function resolve(url: string, base: string): string {
  const stays = url === '' || url.startsWith('#') || url.startsWith('data:');
  return stays || !URL.canParse(url, base) ? url : new URL(url, base).href;
}
