import { editState } from './edit-state.js';

/**
 * The table's operations, for a library that renders plain data again after each change.
 * `draw(state, { select, remove })` does the rendering.
 */
export function renderAgain(draw) {
  const state = { rows: [], selected: 0 };
  const drawing =
    (change) =>
    (...args) => {
      change(...args);
      draw(state, actions);
    };
  const actions = {
    select: drawing((row) => (state.selected = row.id)),
    remove: drawing((row) => state.rows.splice(state.rows.indexOf(row), 1)),
  };

  draw(state, actions);
  const edits = Object.entries(editState(state));
  return Object.fromEntries(edits.map(([name, edit]) => [name, drawing(edit)]));
}
