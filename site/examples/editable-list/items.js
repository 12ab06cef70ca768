const { Model, provide } = Attune;

const Items = new Model({
  name: 'item',
  fields: {
    id: Number,
    name: Model.field('', /\S/, 'Give the item a name.'),
    count: Model.field(1, (count) => Number.isInteger(count) && count > 0, 'Buy at least one.'),
    label: (item) => `${item.count} × ${item.name}`,
  },
  source: {
    async list() {
      const reply = await fetch('items.json');
      if (!reply.ok) throw new Error(`The list did not load (${reply.status}).`);
      return reply.json();
    },
    // This site is static files. With a server, send `values` there and return its reply.
    set: (id, values) => values && { ...values, id: id ?? nextId++ },
  },
  offline: true,
});
let nextId = 100;

provide({ Items, items: Items.list() });
