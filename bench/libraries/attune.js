import { editState } from './edit-state.js';

export { parse } from 'attune-parser';

const { _, Effect, h, html, Let, Q, scope, tags, WebComponent } = window.Attune;

/** The table, with the names that its `at-state` declares. */
export const markup = (state) => `
  <table at-state="${state}"><tbody at-for="row in rows" at-key="row.id">
    <tr at-class="danger: row.id === selected"><td at-text="row.id"></td><td><a at-text="row.label" at-on="click: selected = row.id"></a></td><td><a at-on="click: rows.splice(rows.indexOf(row), 1)"><span>×</span></a></td><td></td></tr>
  </tbody></table>`;

export async function table(root) {
  root.innerHTML = markup('{ rows: [], selected: 0 }');
  await Q.idle();
  return editState(scope(root.firstElementChild));
}

export const widget =
  '<div at-state="{ count: 0 }"><button at-on="click: count++">+</button><span at-text="count"></span></div>';

/** The markup of a component with a shadow root. */
export function component() {
  if (!customElements.get('x-dot')) {
    new WebComponent({ tagName: 'x-dot', onConnected: () => html`<b>.</b>` });
  }
  return '<x-dot></x-dot>';
}

/** Shows each of `count` signals with made-up names in an element. Returns a way to end them. */
export function showNames(root, count) {
  const owner = new Effect(() => {
    const signals = Array.from({ length: count }, (_item, index) => _.l(index));
    root.innerHTML = signals.map(({ attr }) => `<span ${attr}></span>`).join('');
  });
  return () => owner.remove$();
}

/** The table's row as elements, with a signal for its label. */
export const rowBuilders = {
  h: (id, label, onclick) =>
    h(
      'tr',
      { class: 'row' },
      h('td', null, String(id)),
      h('td', null, h('a', { onclick }, h('span', null, label))),
      h('td', null, h('a', { title: 'Remove', onclick }, '×')),
    ),
  tags: (id, label, onclick) =>
    tags.tr(
      { class: 'row' },
      tags.td(String(id)),
      tags.td(tags.a({ onclick }, tags.span(label))),
      tags.td(tags.a({ title: 'Remove', onclick }, '×')),
    ),
};

/** Appends `count` rows that `buildRow` makes. Returns a way to end them. */
export function buildRows(root, count, buildRow) {
  const owner = new Effect(() => {
    for (let id = 0; id < count; id++) root.append(buildRow(id, new Let(String(id)), () => {}));
  });
  return () => owner.remove$();
}
