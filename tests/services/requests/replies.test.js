import { expect, test } from 'vitest';
import { readReply } from '../../../src/services/requests/replies.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const read = (type, body, status = 200) =>
  readReply(new Response(body, { status, headers: { 'content-type': type } }), '/menu');

test.each([
  ['text/plain', 'café'],
  ['text/csv', latin1('café')],
  ['text/plain; charset=ISO-8859-1', latin1('café')],
  ['text/csv;header=present;CHARSET="windows-1252"', latin1('café')],
  ['text/plain; charset=nonsense', 'café'],
  ['text/plain; charset=ISO-8859-1', '\ufeffcafé'],
  ['text/csv', utf16('café')],
  ['text/csv', utf16('café').swap16()],
  ['Application/JSON', '"café"'],
  ['application/problem+json; charset=utf-8', '\ufeff"café"'],
  ['application/json; charset=ISO-8859-1', '"café"'],
  ['application/json; charset=ISO-8859-1', latin1('"café"')],
  ['application/json', utf16('"café"')],
])('reads %s (%#)', async (type, body) => {
  expect(await read(type, body)).toBe('café');
});

test.each([
  ['text/html', '<meta charset="latin1">café', latin1],
  ['text/html', '<META http-equiv=Content-Type content="text/html; charset=latin1">café', latin1],
  ['image/svg+xml', '<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>', latin1],
  ['text/html; charset=utf-8', '<meta charset="latin1">café', String],
  ['text/html', '<!-- <meta charset="latin1"> -->café', String],
  ['text/html', '<meta charset="utf-16">café', String],
  ['text/plain', '<meta charset="latin1">café', String],
])('finds the encoding of %s %s', async (type, text, encode) => {
  expect(await read(type, encode(text))).toBe(text);
});

test.each([
  ['text/plain; name=a.json', '[1]'],
  ['application/x-ndjson', '[1]\n[2]'],
  ['application/json', ''],
])('leaves %s %j as text', async (type, text) => {
  expect(await read(type, text)).toBe(text);
});

test.each([
  ['application/json', '{"errors":{"email":"Taken"}}', { errors: { email: 'Taken' } }],
  ['application/json', '<h1>Down</h1>', '<h1>Down</h1>'],
  ['text/html; charset=latin1', latin1('Fermé'), 'Fermé'],
  ['text/plain', new ReadableStream({ pull: (stream) => stream.error(new Error('Cut')) }), ''],
])('a refusal in %s has its status and its body (%#)', async (type, sent, body) => {
  const message = expect.stringContaining('/menu answered 422');
  await expect(read(type, sent, 422)).rejects.toMatchObject({ message, status: 422, body });
});

test('broken JSON is named with its address', async () => {
  const message = expect.stringContaining('/menu is not valid JSON');
  await expect(read('application/json', '[1,]')).rejects.toMatchObject({ message, body: '[1,]' });
});
