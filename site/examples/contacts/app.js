// The server owns the contacts, and answers htmx with fragments of HTML and forms with JSON.
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { Contacts } from './contacts.js';
import { editor, page, rows } from './views.js';

const FILES = {
  // Written by `attune fit views.js --out attune.js`, with only the parts that the views use.
  '/attune.js': ['attune.js', 'text/javascript'],
  '/htmx.min.js': ['../../../node_modules/htmx.org/dist/htmx.min.js', 'text/javascript'],
  '/example.css': ['../example.css', 'text/css'],
  '/contacts.css': ['contacts.css', 'text/css'],
};

const NOT_FOUND = { status: 404, type: 'text/plain', body: 'Not found' };

const json = (data, status) => ({ status, type: 'application/json', body: JSON.stringify(data) });
const saved = ({ errors }, message) => (errors ? json({ errors }, 422) : json({ message }));

/** Each takes the contacts, the request's fields, and the contact that its path names. */
const ROUTES = {
  'GET /': (contacts, fields) => ({
    body: page(contacts.search(fields.get('q')), fields.get('q')),
  }),

  'GET /contacts': (contacts, fields) => ({
    body: rows(contacts.search(fields.get('q'), fields.getAll('editing').map(Number))),
  }),

  'POST /contacts': (contacts, fields) => saved(contacts.save(fields), 'Contact added.'),

  'POST /contacts/delete'(contacts, fields) {
    const ids = fields.getAll('id');
    return json({ ids, message: `${contacts.remove(ids.map(Number))} deleted.` });
  },

  // A search that is on its way may lack this row, so the event has it asked for again.
  'GET /contacts/:id/edit': (_contacts, _fields, contact) => ({
    body: editor(contact),
    headers: { 'hx-trigger-after-swap': 'editor-opened' },
  }),

  'POST /contacts/:id': (contacts, fields, { id }) => saved(contacts.save(fields, id), 'Saved.'),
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
