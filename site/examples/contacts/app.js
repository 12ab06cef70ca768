// The server owns the contacts, and answers htmx with fragments of HTML.
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { Contacts } from './contacts.js';
import { editorRow, newContactForm, page, row, rows } from './views.js';

const FILES = {
  // Written by `attune fit views.js --out attune.js`, with only the parts that the views use.
  '/attune.js': ['attune.js', 'text/javascript'],
  '/htmx.min.js': ['../../../node_modules/htmx.org/dist/htmx.min.js', 'text/javascript'],
  '/example.css': ['../example.css', 'text/css'],
  '/contacts.css': ['contacts.css', 'text/css'],
};

const NOT_FOUND = { status: 404, type: 'text/plain', body: 'Not found' };

/** htmx fires this event on the page, where `at-on` hears it. */
const announce = (message) => ({
  'hx-trigger': JSON.stringify({ 'contacts-changed': { message } }),
});

/** Each takes the contacts, the request's fields, and the contact that its path names. */
const ROUTES = {
  'GET /': (contacts, fields) => ({
    body: page(contacts.search(fields.get('q')), fields.get('q')),
  }),

  'GET /contacts': (contacts, fields) => ({ body: rows(contacts.search(fields.get('q'))) }),

  'POST /contacts'(contacts, fields) {
    const { draft, problem } = contacts.save(fields);
    if (problem) return { status: 422, body: newContactForm(draft, problem) };
    return { body: newContactForm(), headers: announce('Contact added.') };
  },

  'POST /contacts/delete'(contacts, fields) {
    const count = contacts.remove(fields.getAll('id').map(Number));
    return { status: 204, headers: announce(`${count} deleted.`) };
  },

  'GET /contacts/:id': (_contacts, _fields, contact) => ({ body: row(contact) }),

  'GET /contacts/:id/edit': (_contacts, _fields, contact) => ({ body: editorRow(contact) }),

  'PUT /contacts/:id'(contacts, fields, { id }) {
    const { draft, problem } = contacts.save(fields, id);
    return problem ? { status: 422, body: editorRow(draft, problem) } : { body: row(draft) };
  },
};

async function answer(contacts, request) {
  const { pathname, searchParams } = new URL(`http://localhost${request.url}`);
  if (Object.hasOwn(FILES, pathname)) {
    const [path, type] = FILES[pathname];
    return { type, body: await readFile(new URL(path, import.meta.url)) };
  }
  const pattern = pathname.replace(/\d+/, ':id');
  const route = ROUTES[`${request.method} ${pattern}`];
  const contact = contacts.get(Number(pathname.split('/')[2]));
  if (!route || (pattern.includes(':id') && !contact)) return NOT_FOUND;
  const fields = request.method === 'GET' ? searchParams : new URLSearchParams(await text(request));
  return route(contacts, fields, contact);
}

/** A request handler for Node's `createServer`. Its contacts live in memory. */
export function contactsApp() {
  const contacts = new Contacts();
  return async (request, response) => {
    const reply = await answer(contacts, request).catch((error) => {
      console.error(error);
      return { status: 500, type: 'text/plain', body: 'The server failed.' };
    });
    const { status = 200, type = 'text/html', headers, body } = reply;
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
  };
}
