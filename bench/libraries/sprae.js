import sprae, { batch } from 'sprae';
import { editState } from './edit-state.js';

sprae.start(document.querySelector('#swapped'));

export function table(root) {
  root.innerHTML = `
    <table><tbody><tr :each="row in rows" :class="row.id === selected ? 'danger' : ''"><td :text="row.id"></td><td><a :text="row.label" :onclick="selected = row.id"></a></td><td><a :onclick="remove(row)"><span>×</span></a></td><td></td></tr></tbody></table>`;
  const remove = (row) => batch(() => void state.rows.splice(state.rows.indexOf(row), 1));
  const state = sprae(root, { rows: [], selected: 0, remove });

  // sprae renders on each write unless the writes are batched.
  const edits = Object.entries(editState(state));
  return Object.fromEntries(
    edits.map(([name, edit]) => [name, (...args) => batch(() => edit(...args))]),
  );
}

export const widget =
  '<div :scope="{ count: 0 }"><button :onclick="count++">+</button><span :text="count"></span></div>';
