import { type Owner, onEnd } from '../../kernel/signals/owner.js';
import { inFlightFor } from '../../kernel/signals/run.js';
import { reportMissingSheet } from './load.js';

const ownLinks = /* @__PURE__ */ new WeakSet<Node>();
/** Each instance of a component has its own link, but one report is enough. */
const reported = /* @__PURE__ */ new Set<string>();

/** Loads a sheet into a shadow root or a document by a `<link>`, until `owner` ends. */
export function linkSheet(
  tree: Document | ShadowRoot,
  { href, media }: { href: string; media: string },
  owner: Owner,
): void {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href, media });
  const settled = new Promise((resolve) => {
    link.addEventListener('load', resolve);
    link.addEventListener('error', resolve);
  });
  link.addEventListener('error', () => {
    if (!reported.has(href)) reportMissingSheet(href);
    reported.add(href);
  });
  ownLinks.add(link);
  ('head' in tree ? tree.head : tree).append(link);
  inFlightFor(owner, settled);
  onEnd(() => link.remove(), owner);
}

/** The links among a node's children that `linkSheet` has put there. A view leaves them. */
export function sheetLinksIn(parent: Node): Node[] {
  return [...parent.childNodes].filter((node) => ownLinks.has(node));
}
