import { renderAgain } from './render-again.js';

const { html, render } = window.Attune;

export function table(root) {
  return renderAgain(({ rows, selected }, { select, remove }) => {
    const view = (row) =>
      html`<tr class=${row.id === selected ? 'danger' : ''}><td>${row.id}</td><td><a @click=${() => select(row)}>${row.label}</a></td><td><a @click=${() => remove(row)}><span>×</span></a></td><td></td></tr>`;
    const views = rows.map((row) => view(row).key(row.id));
    render(html`<table><tbody>${views}</tbody></table>`, root);
  });
}
