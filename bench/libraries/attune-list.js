import { markup } from './attune.js';

const { List, provide, Q } = window.Attune;

export async function table(root) {
  const rows = new List([]);
  provide({ rows });
  root.innerHTML = markup('{ selected: 0 }');
  await Q.idle();
  return {
    replace: (items) => rows.replace(items),
    append: (items) => rows.push(...items),
    clear: () => rows.replace([]),
    swap: (a, b) => rows.swap(a, b),
    update(indexes) {
      const items = rows.value;
      for (const index of indexes) rows.modify(index, { label: `${items[index].label} !!!` });
    },
  };
}
