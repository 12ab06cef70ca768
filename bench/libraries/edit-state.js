/** The table's operations, for any library whose state is a reactive `{ rows }` edited in place. */
export function editState(state) {
  return {
    replace(items) {
      state.rows = items;
    },
    append(items) {
      state.rows.push(...items);
    },
    clear() {
      state.rows = [];
    },
    update(indexes) {
      const { rows } = state;
      for (const index of indexes) rows[index].label += ' !!!';
    },
    swap(a, b) {
      const { rows } = state;
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}
