import { createApp, reactive } from 'petite-vue';
import { editState } from './edit-state.js';

export function table(root) {
  const state = reactive({ rows: [], selected: 0 });
  root.innerHTML = `
    <table v-scope><tbody><tr v-for="row in rows" :key="row.id" :class="row.id === selected ? 'danger' : ''"><td v-text="row.id"></td><td><a v-text="row.label" @click="selected = row.id"></a></td><td><a @click="rows.splice(rows.indexOf(row), 1)"><span>×</span></a></td><td></td></tr></tbody></table>`;
  createApp(state).mount(root);
  return editState(state);
}

export const widget =
  '<div v-scope="{ count: 0 }"><button @click="count++">+</button><span v-text="count"></span></div>';

/** petite-vue does not watch the page, so new markup is mounted by hand. */
export function afterSwap(root) {
  createApp().mount(root);
}
