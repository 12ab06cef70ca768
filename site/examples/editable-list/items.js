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
    set: (id, values) => values && { ...values, id: id ?? newId() },
  },
  offline: true,
});

// The offline copy may hold items from an earlier visit, so a count from 1 would use their ids again.
let lastId = Date.now();
const newId = () => ++lastId;

/** Deletes an item, and leaves the focus on the row beside it, or else in the field for a new one. */
function remove(item, row) {
  const near = row.nextElementSibling ?? row.previousElementSibling ?? document.forms[0];
  near.querySelector('input, button').focus();
  // The second press of a double click would take the focus away again.
  addEventListener('mousedown', (event) => event.detail > 1 && event.preventDefault(), {
    once: true,
  });
  return Items.set(item.id, null);
}

provide({ Items, items: Items.list(), remove });
