import { editState } from './edit-state.js';

const { _, Effect, html, Q, scope, WebComponent } = window.Attune;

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
