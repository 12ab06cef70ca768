const euros = {};

Attune.provide({
  // How many bags of each tea, by its id. Names and prices always come from teas.json.
  cart: {},
  get count() {
    return Object.values(this.cart).reduce((sum, bags) => sum + bags, 0);
  },
  add(tea, bags = 1) {
    this.cart[tea.id] = Math.max(1, (this.cart[tea.id] ?? 0) + bags);
  },
  dropUnsold(teas) {
    for (const id of Object.keys(this.cart)) {
      if (!teas.some((tea) => tea.id === id)) delete this.cart[id];
    }
  },
  price(cents, lang) {
    euros[lang] ??= new Intl.NumberFormat(lang, { style: 'currency', currency: 'EUR' });
    return euros[lang].format(cents / 100);
  },
});
