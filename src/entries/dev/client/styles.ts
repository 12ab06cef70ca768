/** The links that stay only until their copies have loaded. */
const outdated = new WeakSet<Element>();

/** Loads changed style sheets again. Gives `false`, and does nothing, if any file is no linked sheet. */
export function renewStyles(changed: string[]): boolean {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet]')].filter(
    (link) => !outdated.has(link),
  );
  const users = changed.map((path) =>
    links.filter((link) => isAt(link.href, path) || imports(link.sheet, path)),
  );
  if (users.some((found) => found.length === 0)) return false;
  for (const link of new Set(users.flat())) renew(link);
  return true;
}

function isAt(href: string, path: string): boolean {
  const { origin, pathname } = new URL(href, location.href);
  const plain = (text: string): string => text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  return origin === location.origin && plain(pathname) === plain(path);
}

function imports(sheet: CSSStyleSheet | null, path: string): boolean {
  // Another site's rules cannot be read.
  if (!sheet?.href?.startsWith(`${location.origin}/`)) return false;
  const { href } = sheet;
  return [...sheet.cssRules].some(
    (rule) =>
      rule instanceof CSSImportRule &&
      (isAt(new URL(rule.href, href).href, path) || imports(rule.styleSheet, path)),
  );
}

/** The old sheet stays until the new one is there, so nothing flashes. */
function renew(link: HTMLLinkElement): void {
  const copy = link.cloneNode() as HTMLLinkElement;
  const url = new URL(link.href);
  url.searchParams.set('saved', String(Date.now()));
  copy.href = url.href;
  copy.onload = copy.onerror = () => link.remove();
  outdated.add(link);
  link.after(copy);
}
