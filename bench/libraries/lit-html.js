import { html, render } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { renderAgain } from './render-again.js';

export function table(root) {
  return renderAgain(({ rows, selected }, { select, remove }) => {
    const view = (row) =>
      html`<tr class=${row.id === selected ? 'danger' : ''}><td>${row.id}</td><td><a @click=${() => select(row)}>${row.label}</a></td><td><a @click=${() => remove(row)}><span>×</span></a></td><td></td></tr>`;
    const views = repeat(rows, (row) => row.id, view);
    render(html`<table><tbody>${views}</tbody></table>`, root);
  });
}
