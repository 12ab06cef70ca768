// biome-ignore-all lint/a11y: The markup must be the same as that of every other library.
import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';

function toRow({ id, label: text }) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export function table(root) {
  const [rows, setRows] = createSignal([]);
  const [selected, select] = createSignal(0);
  const remove = (row) => setRows(rows().toSpliced(rows().indexOf(row), 1));

  function Table() {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              const { id } = row;
              return (
                <tr class={isSelected(id) ? 'danger' : ''}>
                  <td textContent={id} />
                  <td>
                    <a onClick={[select, id]} textContent={row.label()} />
                  </td>
                  <td>
                    <a onClick={[remove, row]}>
                      <span>×</span>
                    </a>
                  </td>
                  <td />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    );
  }

  render(Table, root);
  return {
    replace: (items) => setRows(items.map(toRow)),
    append: (items) => setRows(rows().concat(items.map(toRow))),
    clear: () => setRows([]),
    swap: (a, b) => setRows((all) => all.with(a, all[b]).with(b, all[a])),
    update: (indexes) =>
      batch(() => {
        for (const index of indexes) rows()[index].setLabel((label) => `${label} !!!`);
      }),
  };
}
