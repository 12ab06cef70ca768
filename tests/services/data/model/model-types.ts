import { App, CRUD, DefineQRouter, DefineStorage, Let, Lifecycle, Model } from 'attune';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <Expected>() =>
  <Actual>(_value: Actual, ..._same: Same<Actual, Expected> extends true ? [] : [never]) => {};

const Users = new Model({ name: 'user', fields: { id: String, name: '' } });
const Todos = new Model({
  name: 'todo',
  fields: {
    id: Number,
    title: Model.field('', (title) => title.trim().length > 0),
    done: false,
    due: Date,
    tags: [String],
    place: { city: '', zip: 0 },
    owner: Users,
    helpers: [Users],
    size: ({ title }: { title: string }) => title.length,
  },
  source: { set: (_id, values) => is<string | undefined>()(values?.title) },
});

const todo = await Todos.set({ title: 'Tea', place: { city: 'Oslo' }, owner: 'a', tags: ['x'] });
is<number>()(todo.id);
is<string>()(todo.title);
is<boolean>()(todo.done);
is<Date | null>()(todo.due);
is<readonly string[]>()(todo.tags);
is<number>()(todo.place.zip);
is<string | undefined>()(todo.owner?.name);
is<string | undefined>()(todo.helpers[0]?.name);
is<number>()(todo.size);
is<string | undefined>()(Todos.get(1).value?.title);
is<boolean>()(Todos.list().value[0].done);
is<string[]>()(Todos.draft().values.tags);
is<undefined>()(await Todos.set(1, null));

// @ts-expect-error The check of this file can fail.
is<number>()(todo.title);
// @ts-expect-error There is no such field.
Todos.set(1, { titel: 'Tea' });
// @ts-expect-error The type is wrong.
Todos.set(1, { done: 'yes' });
// @ts-expect-error The type of a nested field is wrong.
Todos.set(1, { place: { zip: 'x' } });
// @ts-expect-error A computed field cannot be written.
Todos.set(1, { size: 1 });
// @ts-expect-error A record is read-only.
todo.title = 'Coffee';
// @ts-expect-error A record may be missing.
Todos.get(1).value.title;

const app = new App({
  lifecycles: [new Lifecycle({ onConnected() {} })],
  defineQRouter: new DefineQRouter({ queries: { page: { value: 1 } } }),
  defineStorage: new DefineStorage({ local: { size: 1 } }),
});
is<number>()(app.defineStorage.data.local.size.value);
is<number>()(app.defineQRouter.routes.page.value);
// @ts-expect-error There is no such value.
app.defineStorage.data.session.size;

const notes = new CRUD({
  signal: new Let(['a']),
  read: async () => ['b'],
  create: { asyncCallback: (_note: string) => {} },
});
notes.create('c');
// @ts-expect-error The argument is of the wrong type.
notes.create(1);
