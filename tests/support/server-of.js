/**
 * A model's source over an array of rows. It answers with what it held when it was asked, and a
 * write replaces the row, as PUT does. After `hold()`, replies wait for `release()`.
 */
export function serverOf(rows, summaryOf = (row) => row) {
  let gate;
  const json = (value) => JSON.parse(JSON.stringify(value ?? null));
  const indexOf = (id) => rows.findIndex((row) => String(row.id) === String(id));
  const answer =
    (kind, work) =>
    async (...args) => {
      server.asked.push(kind);
      const reply = json(work(...args));
      await gate;
      return reply;
    };
  const server = {
    rows,
    asked: [],
    hold() {
      gate = new Promise((resolve) => (server.release = resolve));
    },
    get: answer('get', (id) => rows[indexOf(id)]),
    list: answer('list', () => rows.map(summaryOf)),
    set: answer('set', (id, values) => {
      if (id === undefined) return rows[rows.push({ ...json(values), id: rows.length + 1 }) - 1];
      rows[indexOf(id)] = json(values);
      return rows[indexOf(id)];
    }),
  };
  return server;
}

/** Lets all that is not held run to its end. `Q.idle()` would wait for the held replies too. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));
