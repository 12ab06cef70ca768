// @vitest-environment node
// Uses a model at random over a network that reorders and fails, and holds the server and the page
// against a plain reference. For a longer search: SEED=2 RUNS=2000 npx vitest run random-use
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Effect, Model } from '../../../../src/entries/index.js';

const FIELDS = {
  id: Number,
  name: '',
  notes: '',
  stock: 0,
  paid: false,
  due: Date,
  missing: 'a default',
  address: { city: '', street: '' },
  tags: [String],
  lines: [{ sku: '', note: '', count: 1 }],
  extra: {},
};

/** Few of these values are what the model would make of them. */
const rowOf = (id) => ({
  id,
  name: `Item ${id}`,
  notes: 'Keep dry',
  stock: '07',
  paid: '0',
  due: '31.12.2025',
  address: { city: 'Oslo', street: 'Storgata 1', floor: 2 },
  tags: [7],
  lines: [
    { sku: 'a', note: 'first', count: '2', batch: 9 },
    { sku: 'b', note: 'second' },
  ],
  extra: ['a', 'b'],
  coupon: 'FREE',
});

const summaryOf = ({ id, name, address, lines }) => ({
  id,
  name,
  address: { city: address.city },
  lines: lines.map(({ sku }) => ({ sku })),
});

/** What a page shows of a record, and the same of a row. */
const viewOf = ({ name, notes, address, tags, lines }) =>
  [name, notes, address.city, address.street, ...tags, ...lines.map(({ note }) => note)].join('|');

/** Each edit fits a row and a draft's values alike. Those that a patch can say have one too. */
const EDITS = {
  name: { apply: (row, text) => (row.name = text), patch: (name) => ({ name }) },
  notes: { apply: (row, text) => (row.notes = text), patch: (notes) => ({ notes }) },
  city: {
    apply: (row, text) => (row.address.city = text),
    patch: (city) => ({ address: { city } }),
  },
  tags: { apply: (row, text) => row.tags.push(text) },
};

const json = (value) => JSON.parse(JSON.stringify(value ?? null));
const nextTask = () => new Promise(setImmediate);

class World {
  rows = new Map([1, 2].map((id) => [id, rowOf(id)]));
  reference = structuredClone(this.rows);
  /** The requests on their way. Each takes one step to be handled, and one to be answered. */
  requests = [];
  /** The edits that the page has asked for and the server has yet to see, by their unique text. */
  intents = new Map();
  /** The texts of the edits that the page was told are saved. */
  confirmed = [];
  texts = 0;
  lastId = 2;
  effects = [];

  constructor(server) {
    this.server = server;
    this.openPage();
  }

  openPage() {
    this.closePage();
    this.requests = [];
    this.shown = new Map();
    this.records = new Map();
    this.busyTags = new Set();
    this.unsettled = new Set();
    const source = {
      get: (id) => this.request(() => this.rows.get(id)),
      list: () => this.request(() => [...this.rows.values()].map(summaryOf)),
      set: (id, values, patch) => this.request(() => this.put(id, values, patch), id),
    };
    this.model = new Model({ name: 'item', fields: FIELDS, source });
  }

  closePage() {
    for (const effect of this.effects.splice(0)) effect.remove$();
  }

  request(handle, writesTo) {
    return new Promise((resolve, reject) => {
      this.requests.push({ handle, writesTo, resolve, reject });
    });
  }

  /** The server replaces the whole record, as PUT does. The reference takes only what was meant. */
  put(given, values, patch) {
    const id = given ?? ++this.lastId;
    if (given !== undefined && !this.rows.has(id)) throw new Error('Not found');
    if (values === null) {
      this.rows.delete(id);
      this.reference.delete(id);
    } else {
      this.rows.set(id, { ...json(values), id });
      if (given === undefined) this.reference.set(id, json(this.rows.get(id)));
      for (const [text, edit] of this.intents) {
        if (!JSON.stringify(patch).includes(text)) continue;
        edit.apply(this.reference.get(id), text);
        this.intents.delete(text);
      }
    }
    if (this.server.echoes) this.model.sync(id, values && json(patch));
    return given === undefined ? this.rows.get(id) : this.server.reply(this.rows.get(id));
  }

  advance(at, fails) {
    const request = this.requests[at % this.requests.length];
    if (!request) return;
    if (request.answer) {
      this.requests.splice(this.requests.indexOf(request), 1);
      request.answer();
      return;
    }
    try {
      if (fails) throw new Error('Down');
      const reply = json(request.handle());
      request.answer = () => request.resolve(reply);
    } catch (error) {
      request.answer = () => request.reject(error);
    }
  }

  intend(edit) {
    const text = `<${++this.texts}>`;
    this.intents.set(text, EDITS[edit]);
    return text;
  }

  follow(promise, text) {
    const { unsettled } = this;
    unsettled.add(promise);
    const saved = (record) => record && text && this.confirmed.push(text);
    return promise.then(saved, () => {}).finally(() => unsettled.delete(promise));
  }

  watch(key, read) {
    this.effects.push(new Effect(() => void this.shown.set(key, read())));
  }

  /** One id is one object, whoever gave it. */
  identify(record) {
    const first = this.records.get(record.id) ?? record;
    this.records.set(record.id, first);
    return first === record ? record : undefined;
  }
}

const STEPS = {
  advance: (world, { at }) => world.advance(at),
  fail: (world, { at }) => world.advance(at, true),
  reloadPage: (world) => world.openPage(),
  clear: (world, { id, flag, at }) =>
    world.model.clear(at % 2 ? id : undefined, { keepValue: flag }),

  watchRecord(world, { id }) {
    world.watch(id, () => {
      const { value, error } = world.model.get(id);
      return { error, view: value && viewOf(world.identify(value)) };
    });
  },

  watchList(world) {
    world.watch('list', () => {
      const { value, error } = world.model.list();
      return { error, view: value.map((item) => world.identify(item)?.name).sort() };
    });
  },

  write(world, { id, edit }) {
    const text = world.intend(edit);
    world.follow(world.model.set(id, EDITS[edit].patch(text)), text);
  },

  create: (world) => world.follow(world.model.set({ name: `New ${++world.texts}` })),
  delete: (world, { id }) => world.follow(world.model.set(id, null)),

  /** Edits a draft at once, however little has loaded, and submits twice. */
  draft(world, { id, edit, flag }) {
    // An array is written whole, so two drafts that change the same one would rightly conflict.
    const { busyTags } = world;
    const edits = flag && !busyTags.has(id) ? ['tags', edit] : [edit, 'name'];
    const draft = world.model.draft(id);
    const saves = edits.map((name) => {
      const text = world.intend(name);
      EDITS[name].apply(draft.values, text);
      return world.follow(draft.submit(), text);
    });
    if (!edits.includes('tags')) return;
    busyTags.add(id);
    Promise.all(saves).then(() => busyTags.delete(id));
  },

  /** Somebody else changes a record. The page hears by a push, or is told to load it again. */
  changeElsewhere(world, { id, edit, flag }) {
    // A PUT that is on its way would overwrite the change, whatever the page did.
    const isBeingWritten = world.requests.some((each) => each.writesTo === id && !each.answer);
    if (isBeingWritten || !world.rows.has(id)) return;
    const text = `[${++world.texts}]`;
    for (const rows of [world.rows, world.reference]) EDITS[edit].apply(rows.get(id), text);
    const isReplyAwaited = world.requests.some((each) => each.writesTo === id);
    if (flag || isReplyAwaited) world.model.sync(id, EDITS[edit].patch(text));
    else world.model.clear(id, { keepValue: true });
  },
};

const WEIGHTS = {
  advance: 14,
  write: 4,
  draft: 3,
  changeElsewhere: 3,
  watchRecord: 2,
  watchList: 2,
};

const steps = fc.array(
  fc.record({
    kind: fc.constantFrom(
      ...Object.keys(STEPS).flatMap((kind) => Array(WEIGHTS[kind] ?? 1).fill(kind)),
    ),
    id: fc.constantFrom(1, 1, 2, 3),
    edit: fc.constantFrom('name', 'notes', 'city'),
    at: fc.nat(5),
    flag: fc.boolean(),
  }),
  { maxLength: 60, size: 'max' },
);

async function play(server, script) {
  const world = new World(server);
  try {
    for (const step of script) {
      STEPS[step.kind](world, step);
      await nextTask();
    }
    for (let left = 1000; world.requests.length > 0; left--) {
      expect(left, 'The requests come to an end').toBeGreaterThan(0);
      world.advance(left);
      await nextTask();
    }

    expect(world.rows, 'The server has each write, and no other change').toEqual(world.reference);
    const lost = world.confirmed.filter((text) => world.intents.has(text));
    expect(lost, 'What was confirmed reached the server').toEqual([]);
    expect(world.unsettled.size, 'No write hangs').toBe(0);
    for (const [key, { error, view }] of world.shown) {
      if (error) continue;
      const names = [...world.rows.values()].map(({ name }) => name).sort();
      const row = world.rows.get(key);
      expect(view, `The page shows ${key}`).toEqual(key === 'list' ? names : row && viewOf(row));
    }
  } finally {
    world.closePage();
  }
}

test.each([
  ['replies with the record', { reply: (row) => row }],
  ['replies with nothing', { reply: () => null }],
  ['also pushes each write back', { reply: (row) => row, echoes: true }],
])('nothing is lost or altered when the server %s', async (_name, server) => {
  // A failed load that nothing shows is reported, and these tests make many.
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const property = fc.asyncProperty(steps, (script) => play(server, script));
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 100),
  });
  const messages = log.mock.calls.map(([message]) => message);
  expect(messages.filter((message) => !/Down|There is no item/.test(message))).toEqual([]);
});
