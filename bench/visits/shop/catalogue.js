// What the Alpine page and the hand-written one both need, and Alpine has no plugin for.
const DEFAULTS = { q: '', kind: '', page: 1 };

export const CART_KEY = 'tea-cart';

export const storedCart = () => JSON.parse(localStorage.getItem(CART_KEY)) ?? {};

export const countOf = (cart) => Object.values(cart).reduce((sum, bags) => sum + bags, 0);

export function readQuery() {
  const query = { ...DEFAULTS, ...Object.fromEntries(new URLSearchParams(location.search)) };
  return { q: query.q, kind: query.kind, page: Number(query.page) || 1 };
}

/** The address of a query with some changes. Another search or kind starts on its first page. */
export function linkTo({ q, kind, page }, changes) {
  const next = { q, kind, page, ...changes };
  if (next.q !== q || next.kind !== kind) next.page = 1;
  const entries = Object.entries(next);
  return `?${new URLSearchParams(entries.filter(([name, value]) => value !== DEFAULTS[name]))}`;
}

/** Follows a plain click on a link to another query with no load, and says whether it did. */
export function followLink(event) {
  const link = event.target.closest('a[href^="?"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return false;
  event.preventDefault();
  if (link.search !== location.search) history.pushState(null, '', link.href);
  return true;
}

export async function fetchTeas() {
  const response = await fetch('teas.json');
  if (!response.ok) throw new Error(`teas.json answered ${response.status}`);
  return response.json();
}

export function findTeas(teas, { q, kind }) {
  const words = q.trim().toLowerCase();
  return teas.filter(
    (tea) =>
      (!kind || tea.kind === kind) && `${tea.name} ${tea.notes.en}`.toLowerCase().includes(words),
  );
}

export const nearestPage = (page, pages) => Math.max(1, Math.min(Math.floor(page), pages));

let euros;

export function price(cents) {
  euros ??= new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
  return euros.format(cents / 100);
}
