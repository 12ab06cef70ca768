import persist from '@alpinejs/persist';
import Alpine from 'alpinejs';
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

Alpine.plugin(persist);

Alpine.data('shop', () => ({
  ...readQuery(),
  cart: Alpine.$persist({}).as(CART_KEY),
  teas: null,
  hasFailed: false,
  price,

  get count() {
    return countOf(this.cart);
  },
  get found() {
    return findTeas(this.teas ?? [], this);
  },
  get sorted() {
    return this.teas?.toSorted((a, b) => (a.id < b.id ? -1 : 1)) ?? [];
  },
  get pages() {
    return Math.ceil(this.found.length / 6);
  },
  get shown() {
    return nearestPage(this.page, this.pages);
  },

  init() {
    this.load();
  },
  async load() {
    // Frozen, so that Alpine need not watch it.
    this.teas = await fetchTeas().then(Object.freeze, () => null);
    this.hasFailed = !this.teas;
  },
  add({ id }) {
    this.cart[id] = (this.cart[id] ?? 0) + 1;
  },
  link(changes) {
    return linkTo(this, changes);
  },
  search(q) {
    this.page = 1;
    history.replaceState(null, '', this.link({ q }));
  },
  follow(event) {
    if (this.hasFailed) this.load();
    if (followLink(event)) this.readUrl();
  },
  readUrl() {
    Object.assign(this, readQuery());
  },
  readCart() {
    this.cart = storedCart();
  },
}));

Alpine.start();
