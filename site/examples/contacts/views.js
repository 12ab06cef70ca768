// `hx-*` attributes talk to the server. `at-*` attributes hold what only the page knows: the
// selection, the letters left and the last message. Nothing joins the two but the markup.
// What users type goes into text and plain attributes, and never into an expression.
import { LONGEST_NAME } from './contacts.js';

const safe = (text) => (text ?? '').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const HTMX_CONFIG = JSON.stringify({
  responseHandling: [
    { code: '204', swap: false },
    { code: '2..|422', swap: true },
    { code: '...', swap: false, error: true },
  ],
});

export const row = ({ id, name, email }) => `
<tr at-class="selected: selected.includes('${id}')">
  <td><input type="checkbox" value="${id}" at-model="selected" aria-label="Select ${safe(name)}"></td>
  <th scope="row">${safe(name)}</th>
  <td>${safe(email)}</td>
  <td><button id="edit-${id}" hx-get="/contacts/${id}/edit" hx-target="closest tr" hx-swap="outerHTML"
    aria-label="Edit ${safe(name)}">Edit</button></td>
</tr>`;

export const rows = (contacts) =>
  contacts.map(row).join('') || '<tr><td colspan="4">No contact matches.</td></tr>';

/** `name` starts as `undefined`, and so takes the value that the server wrote into the field. */
const fields = ({ name, email }, problem) => `
<div class="fields" at-state="{ name: undefined }">
  <label>Name <input name="name" value="${safe(name)}" required maxlength="${LONGEST_NAME}" at-model="name">
    <small at-text="${LONGEST_NAME} - (name?.length ?? 0) + ' letters left'"></small></label>
  <label>Email <input name="email" value="${safe(email)}" required type="email"></label>
</div>
${problem ? `<p role="alert">${safe(problem)}</p>` : ''}`;

export const editorRow = (contact, problem) => `
<tr hx-target="this" hx-swap="outerHTML"><td colspan="4">
  <form hx-put="/contacts/${contact.id}" aria-label="Edit the contact" at-state
    at-init="$el.elements.name.focus()" at-on="keydown escape: $refs.cancel.click()">
    ${fields(contact, problem)}
    <button type="submit">Save</button>
    <button type="button" hx-get="/contacts/${contact.id}" at-ref="cancel">Cancel</button>
  </form>
</td></tr>`;

export const newContactForm = (draft = {}, problem = '') => `
<form hx-post="/contacts" hx-swap="outerHTML" aria-label="New contact">
  ${fields(draft, problem)}
  <button id="add" type="submit">Add</button>
</form>`;

export const page = (contacts, query) => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content="${safe(HTMX_CONFIG)}">
  <title>Contacts</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/example.css">
  <link rel="stylesheet" href="/contacts.css">
  <script src="/htmx.min.js" defer></script>
  <script src="/attune.js" defer></script>
</head>
<body>
<main at-state="{ selected: [], message: '' }"
  at-on="contacts-changed: message = $event.detail.message;
    htmx:sendError: message = 'The server cannot be reached.';
    htmx:responseError: message = 'The server refused that. Load the page again.'">
  <h1>Contacts</h1>
  <div class="bar">
    <label>Search <input type="search" name="q" value="${safe(query)}" at-shortcut="/"
      hx-get="/contacts" hx-target="#rows" hx-sync="this:replace"
      hx-trigger="input delay:200ms, contacts-changed from:body"></label>
    <form hx-post="/contacts/delete" at-on="contacts-changed: selected = []">
      <template at-for="id in selected"><input type="hidden" name="id" at-bind="value: id"></template>
      <button disabled at-bind="disabled: !selected.length">Delete <span at-text="selected.length">0</span> selected</button>
    </form>
  </div>
  <table>
    <thead><tr><td></td><th>Name</th><th>Email</th><td></td></tr></thead>
    <tbody id="rows">${rows(contacts)}</tbody>
  </table>
  <p role="status" at-text="message"></p>
  <h2>New contact</h2>
  ${newContactForm()}
</main>
</body>
</html>`;
