importScripts('../../lib/attune.worker.min.js');

const TEAS = [
  { name: 'Assam', notes: 'black, malty', price: 5 },
  { name: 'Darjeeling', notes: 'black, floral', price: 8 },
  { name: 'Genmaicha', notes: 'green, toasty', price: 6 },
  { name: 'Lapsang', notes: 'black, smoky', price: 7 },
  { name: 'Rooibos', notes: 'herbal, sweet', price: 4 },
  { name: 'Sencha', notes: 'green, grassy', price: 6 },
];

new Attune.WorkerThread({
  onMessage({ event }) {
    const words = event.data.toLowerCase().split(/\s+/);
    return TEAS.filter(({ name, notes }) =>
      words.every((word) => `${name} ${notes}`.toLowerCase().includes(word)),
    );
  },
});
