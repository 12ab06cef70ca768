// Most pages of a site include the same few, so what is learnt of those outlasts a page.
import { isElement } from '../../../kernel/dom/nodes.js';
import { type Page, pageAt } from '../../../services/includes/pages.js';
import { survivesParsing } from './round-trip.js';

const MOST_PAGES = 12;

/** An included page, which nothing changes. */
export interface KeptPage extends Page {
  /** Its `ETag`. */
  version: string;
  /** Whether a part survives parsing, by its name and its place. */
  verdicts: Map<string, boolean>;
}

declare global {
  /** On the window, since a page with scripts is drawn by a fresh copy of this one. */
  var keptPages: Map<string, KeptPage> | undefined;
}

/** As `pageAt`, but a file is parsed again only when it has changed. */
export async function keptPageAt(path: string): Promise<KeptPage> {
  const { href } = new URL(path.split('#')[0], document.baseURI);
  globalThis.keptPages ??= new Map();
  const pages = globalThis.keptPages;
  const kept = pages.get(href);
  const reply = await fetch(href, { headers: { 'if-none-match': kept?.version ?? '' } });
  const version = reply.headers.get('etag') ?? '';
  const page =
    kept && reply.status === 304 ? kept : { ...(await pageAt(path)), version, verdicts: new Map() };
  // The page that was used longest ago comes first, and goes first.
  pages.delete(href);
  pages.set(href, page);
  if (pages.size > MOST_PAGES) pages.delete([...pages.keys()][0]);
  return page;
}

/** As `survivesParsing`, for a copy of the part of `page` that `name` stands for. */
export function partSurvivesParsing(
  page: KeptPage,
  name: string,
  content: DocumentFragment,
  parent: Node,
): boolean {
  let key = name;
  for (let node: Node | null = parent; isElement(node); node = node.parentNode) {
    key += `<${node.tagName}`;
  }
  const verdict = page.verdicts.get(key) ?? survivesParsing(content, parent);
  page.verdicts.set(key, verdict);
  return verdict;
}
