import {
  CART_KEY,
  countOf,
  fetchTeas,
  findTeas,
  followLink,
  linkTo,
  nearestPage,
  price,
  readQuery,
  storedCart,
} from './catalogue.js';

const byId = (id) => document.getElementById(id);
const cards = byId('cards');
const pattern = cards.firstElementChild.cloneNode(true);
let teas;

function showCart() {
  const cart = storedCart();
  const count = countOf(cart);
  Object.assign(byId('count'), { hidden: !count, textContent: count });
  byId('count-status').textContent = `In the cart: ${count}`;
  for (const card of cards.children) {
    const bags = cart[card.dataset.id];
    const badge = card.querySelector('.badge');
    Object.assign(badge, { hidden: !bags, textContent: `In the cart: ${bags}` });
  }
}

function cardOf({ id, name, notes, cents }) {
  const present = cards.querySelector(`[data-id="${id}"]`);
  if (present) return present;
  const card = pattern.cloneNode(true);
  card.dataset.id = id;
  card.querySelector('img').src = `assets/img/${id}.svg`;
  Object.assign(card.querySelector('a'), { href: `${id}.html`, textContent: name });
  card.querySelector('.card-text').textContent = notes.en;
  card.querySelector('.fw-semibold').textContent = price(cents);
  card.querySelector('button').ariaLabel = `Add to cart: ${name}`;
  return card;
}

function showTeas() {
  const query = readQuery();
  if (byId('search').value !== query.q) byId('search').value = query.q;
  for (const link of document.querySelectorAll('[data-kind]')) {
    link.href = linkTo(query, { kind: link.dataset.kind });
    link.classList.toggle('active', link.dataset.kind === query.kind);
  }
  if (!teas) return;
  const found = findTeas(teas, query);
  const pages = Math.ceil(found.length / 6);
  const shown = nearestPage(query.page, pages);
  const links = Array.from({ length: pages > 1 ? pages : 0 }, (_, index) =>
    Object.assign(document.createElement('a'), {
      className: `btn btn-outline-primary${index + 1 === shown ? ' active' : ''}`,
      href: linkTo(query, { page: index + 1 }),
      textContent: index + 1,
      onclick: () => byId('status').focus(),
    }),
  );
  byId('status').textContent = `Teas found: ${found.length} · Page ${shown}/${pages || 1}`;
  byId('none').hidden = found.length > 0;
  byId('pages').replaceChildren(...links);
  cards.replaceChildren(...found.slice((shown - 1) * 6, shown * 6).map(cardOf));
  showCart();
}

async function load() {
  teas = await fetchTeas().catch(() => undefined);
  byId('failure').hidden = Boolean(teas);
  byId('results').hidden = !teas;
  // The page came with its first cards in place.
  if (location.search || byId('search').value) showTeas();
}

cards.addEventListener('click', ({ target }) => {
  if (!target.matches('button')) return;
  const { id } = target.closest('[data-id]').dataset;
  const cart = storedCart();
  localStorage.setItem(CART_KEY, JSON.stringify({ ...cart, [id]: (cart[id] ?? 0) + 1 }));
  showCart();
});
byId('search').addEventListener('input', ({ target }) => {
  history.replaceState(null, '', linkTo(readQuery(), { q: target.value }));
  showTeas();
});
addEventListener('click', (event) => {
  if (!byId('failure').hidden) load();
  if (followLink(event)) showTeas();
});
addEventListener('popstate', showTeas);
addEventListener('storage', showCart);
showCart();
load();
