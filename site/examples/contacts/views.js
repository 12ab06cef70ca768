// htmx fetches the rows and the editors, and `at-submit` sends the forms, which keeps what is typed.
// The other `at-*` attributes hold what only the page knows: the selection, the letters left and
// the last message. What users type goes into text and plain attributes, and never into an expression.
import { LONGEST_NAME } from './contacts.js';

const safe = (text) => (text ?? '').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const GONE = 'The server cannot be reached.';
const REFUSED = 'The server refused that. Load the page again.';

/** The second row is the place for an editor. `hx-preserve` keeps it when the list is replaced. */
const row = ({ id, name, email }) => `
<tr at-class="selected: selected.includes('${id}')">
  <td><input type="checkbox" name="id" value="${id}" form="delete" at-model="selected"
    aria-label="Select ${safe(name)}"></td>
  <th scope="row">${safe(name)}</th>
  <td>${safe(email)}</td>
  <td><button class="edit" id="edit-${id}" hx-get="/contacts/${id}/edit" hx-target="#editor-${id}"
    hx-sync="this:drop" aria-label="Edit ${safe(name)}">Edit</button></td>
</tr>
<tr id="editor-${id}" hx-preserve></tr>`;

export const rows = (contacts) =>
  contacts.map(row).join('') || '<tr><td colspan="4">No contact matches.</td></tr>';

/** `name` starts as `undefined`, and so takes the value that the server wrote into the field. */
const fields = ({ name, email } = {}) => `
<div class="fields" at-state="{ name: undefined }">
  <label>Name <input name="name" value="${safe(name)}" required maxlength="${LONGEST_NAME}" at-model="name">
    <small at-text="${LONGEST_NAME} - (name?.length ?? 0) + ' letters left'"></small></label>
  <label>Email <input name="email" value="${safe(email)}" required type="email"></label>
</div>
<p role="alert" at-text="$form.errors.name ?? $form.errors.email ?? ($form.error ? 'This is not saved.' : '')"></p>`;

/** It stays open if more has been typed while it was saved. */
export const editor = (contact) => `
<td colspan="4" at-state="{ isEdited: false,
  close() { $focus('last', { within: $el.parentNode.previousElementSibling }); $el.remove() } }">
  <form action="/contacts/${contact.id}" method="post" at-submit aria-label="Edit the contact"
    at-init="$el.elements.name.focus()"
    at-on="input: isEdited = true; submit: if (!$form.pending) isEdited = false;
      attune:sent: if (!isEdited) close(); keydown escape: close()">
    <input type="hidden" name="editing" value="${contact.id}">
    ${fields(contact)}
    <button type="submit">Save</button>
    <button type="button" at-on="click single: close()">Cancel</button>
  </form>
</td>`;

export const page = (contacts, query) => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Contacts</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/example.css">
  <link rel="stylesheet" href="/contacts.css">
  <script src="/htmx.min.js" defer></script>
  <script src="/attune.js" defer></script>
</head>
<body>
<main at-state="{ selected: [], listed: [], message: '', failure: '' }"
  at-derived="chosen: selected.filter((id) => listed.includes(id))"
  at-on="submit: message = '';
    attune:sent: message = $event.detail.message, failure = '';
    attune:failed: failure = $event.detail.status === 422 ? '' : $event.detail.status ? '${REFUSED}' : '${GONE}';
    htmx:beforeOnLoad: failure = ''; htmx:responseError: failure = '${REFUSED}'; htmx:sendError: failure = '${GONE}'">
  <h1>Contacts</h1>
  <div class="bar">
    <label>Search <input type="search" name="q" value="${safe(query)}" at-shortcut="/"
      hx-get="/contacts" hx-target="#rows" hx-sync="this:replace" hx-include="[name=q], [name=editing]"
      hx-trigger="input delay:200ms, attune:sent from:body, editor-opened from:body"></label>
    <form id="delete" action="/contacts/delete" method="post" at-submit
      at-on="submit: if (!chosen.length) $event.preventDefault();
        attune:sent: selected = selected.filter((id) => !$event.detail.ids.includes(id))">
      <button aria-disabled="true" at-bind="aria-disabled: !chosen.length">Delete <span at-text="chosen.length">0</span> selected</button>
    </form>
  </div>
  <table>
    <thead><tr><td></td><th>Name</th><th>Email</th><td></td></tr></thead>
    <tbody id="rows" at-state="{ note() { listed = [...$el.querySelectorAll('[name=id]')].map((box) => box.value) } }"
      at-init="note()" at-on="htmx:afterSwap: note()">${rows(contacts)}</tbody>
  </table>
  <h2>New contact</h2>
  <form action="/contacts" method="post" at-submit="reset" aria-label="New contact">
    ${fields()}
    <button type="submit">Add</button>
  </form>
  <p role="status" at-text="failure || message"></p>
</main>
</body>
</html>`;
