import { expect, test } from 'vitest';
import { $, takeMessages } from '../../support/page.js';
import { send } from './support.js';

const form = (names, options = '', more = '') =>
  `<form action="/" method="post" at-submit="${options}">${names.map((name, at) => `<input name="${name}" value="${at}">`).join('')}${more}</form>`;

const NAMES = ['email', 'message', 'title', 'items[0][id]', 'items[1][id]', 'tags[]'];

// biome-ignore format: One reply on each line.
test.each([
  ['Django', 400, { email: ['A', 'B'], __all__: ['C'] }, { email: 'A', __all__: 'C' }],
  ['Django, get_json_data', 400, { message: [{ message: 'A', code: 'required' }] }, { message: 'A' }],
  ['Django, as_json in JSON', 400, { errors: '{"email": [{"message": "A", "code": ""}]}' }, { email: 'A' }],
  ['Django REST framework', 400, { items: [{}, { id: ['A'] }], tags: { 1: ['B'] }, non_field_errors: ['C'] }, { 'items[1][id]': 'A', 'tags[]': 'B', non_field_errors: 'C' }],
  ['Django REST framework, from a view', 400, { email: 'A' }, { email: 'A' }],
  ['Laravel', 422, { message: 'A (and 1 more error)', errors: { 'items.1.id': ['A'] } }, { 'items[1][id]': 'A' }],
  ['FastAPI', 422, { detail: [{ loc: ['body', 'items', 0, 'id'], msg: 'A' }, { loc: ['query', 'email'], msg: 'B' }] }, { 'items[0][id]': 'A', email: 'B' }],
  ['ASP.NET', 400, { title: 'One or more', status: 400, errors: { Email: ['A'], 'Items[0].Id': ['B'] } }, { email: 'A', 'items[0][id]': 'B' }],
  ['RFC 9457', 422, { title: 'Not valid', errors: [{ detail: 'A', pointer: '#/items/1/id' }, { detail: 'B', pointer: '/email' }] }, { 'items[1][id]': 'A', email: 'B' }],
  ['RFC 7807', 400, { 'invalid-params': [{ name: 'email', reason: 'A' }] }, { email: 'A' }],
  ['a message about the request', 422, { message: 'Too many.', title: 'No', detail: 'No.' }, {}],
  ['the record that is in the way', 409, { email: 'kim@example.com' }, {}],
  ['a trace', 419, { message: 'Expired', trace: [{ file: 'a.php' }] }, {}],
  ['sentences with no field', 422, { errors: ['Email is taken'] }, {}],
  ['null', 400, null, {}],
])('the errors of %s', async (_, status, body, errors) => {
  const seen = await send(form(NAMES), {}, { status, body });
  expect([seen.errors, seen.printed]).toEqual([errors, []]);
  expect(seen.invalid).toEqual(NAMES.filter((name) => name in errors));
});

test("Rails's names find their fields, and can still be read", async () => {
  const names = [
    'post[title]',
    'post[author_id]',
    'post[notes_attributes][0][text]',
    'a[x]',
    'b[x]',
  ];
  const body = { title: ['A'], author: ['B'], 'notes[0].text': ['C'], x: ['D'] };
  const page = form(names, '', '<p at-text="$form.errors.title"></p>');
  const { errors } = await send(page, {}, { status: 422, body });
  expect(errors).toEqual({ [names[0]]: 'A', [names[1]]: 'B', [names[2]]: 'C', x: 'D' });
  expect($('p').textContent).toBe('A');
});

test('a success is not searched for errors', async () => {
  expect(await send(form(NAMES), {}, { body: { email: ['a'], errors: {} } })).toMatchObject({
    done: true,
    invalid: [],
  });
});

// biome-ignore format: One form on each line.
test.each([
  [['user[email]', 'items[1][id]', 'items[0][id]'], '{"user":{"email":"0"},"items":[{"id":"2"},{"id":"1"}]}'],
  [['a', 'a', 'tags[]', 'u[tags][]', 'u[tags][]'], '{"a":["0","1"],"tags":["2"],"u":{"tags":["3","4"]}}'],
  [['rows[][id]', 'rows[][n]', 'rows[][id]'], '{"rows":[{"id":"0","n":"1"},{"id":"2"}]}'],
  [['a[0]', 'a[4000000000]', 'cups[17]'], '{"a":["0","1"],"cups":{"17":"2"}}'],
  [['a[b', '[c]', 'd.e'], '{"a[b":"0","[c]":"1","d.e":"2"}'],
  [['__proto__[x]', 'constructor[prototype][x]'], '{"__proto__":{"x":"0"},"constructor":{"prototype":{"x":"1"}}}'],
])('nested sends %j', async (names, json) => {
  expect((await send(form(names, 'nested'), {}, { body: {} })).sent).toBe(json);
  expect({}.x).toBeUndefined();
});

test.each([[['a', 'a[b]']], [['a[b]', 'a']]])('nested drops neither of %j', async (names) => {
  expect(await send(form(names, 'nested'), {}, { body: {} })).toMatchObject({
    done: false,
    sent: undefined,
  });
  expect(takeMessages()).toEqual([expect.stringContaining('both a value and a group')]);
});

test("an error's name cannot reach a prototype", async () => {
  const body = JSON.parse('{"errors":{"__proto__":{"x":["A"]},"constructor":["B"]}}');
  const { errors } = await send(form(['email']), {}, { status: 422, body });
  expect([errors, {}.x]).toEqual([{ '__proto__.x': 'A', constructor: 'B' }, undefined]);
});
