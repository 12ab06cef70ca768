import Alpine from 'alpinejs';
import { settle } from '../page/clock.js';
import { editState } from './edit-state.js';

Alpine.start();

export async function table(root) {
  root.innerHTML = `
    <table x-data="{ rows: [], selected: 0 }"><tbody><template x-for="row in rows" :key="row.id">
      <tr :class="row.id === selected ? 'danger' : ''"><td x-text="row.id"></td><td><a x-text="row.label" @click="selected = row.id"></a></td><td><a @click="rows.splice(rows.indexOf(row), 1)"><span>×</span></a></td><td></td></tr>
    </template></tbody></table>`;
  await settle();
  return editState(Alpine.$data(root.firstElementChild));
}

export const widget =
  '<div x-data="{ count: 0 }"><button @click="count++">+</button><span x-text="count"></span></div>';
