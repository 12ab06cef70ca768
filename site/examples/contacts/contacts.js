export const LONGEST_NAME = 40;

const SAMPLES = [
  { name: 'Box office', email: 'tickets@example.com' },
  { name: 'Music library', email: 'scores@example.org' },
  { name: 'Piano tuner', email: 'piano@example.com' },
  { name: 'Rehearsal rooms', email: 'rooms@example.net' },
];

/** The app's data and its rules. */
export class Contacts {
  #byId = new Map(SAMPLES.map((sample, index) => [index + 1, { id: index + 1, ...sample }]));
  #lastId = SAMPLES.length;

  get(id) {
    return this.#byId.get(id);
  }

  /** Those with the ids in `kept` are found whatever the query is. */
  search(query, kept = []) {
    const wanted = (query ?? '').trim().toLowerCase();
    return [...this.#byId.values()]
      .filter(
        ({ id, name, email }) =>
          kept.includes(id) || `${name} ${email}`.toLowerCase().includes(wanted),
      )
      .sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Adds a contact, or replaces the one with that id, unless it gives back `errors`. */
  save(fields, id) {
    const [name, email] = ['name', 'email'].map((field) => (fields.get(field) ?? '').trim());
    const draft = { id, name, email };
    const errors = this.#errorsOf(draft);
    if (errors) return { errors };
    draft.id ??= ++this.#lastId;
    this.#byId.set(draft.id, draft);
    return {};
  }

  /** Tells how many there were to remove. */
  remove(ids) {
    return ids.filter((id) => this.#byId.delete(id)).length;
  }

  #errorsOf({ id, name, email }) {
    if (!name || name.length > LONGEST_NAME) {
      return { name: `Give a name of 1 to ${LONGEST_NAME} letters.` };
    }
    if (!/^[^\s@]+@[^\s@]+$/.test(email))
      return { email: 'Give an address such as name@example.com.' };
    const owner = [...this.#byId.values()].find(
      (other) => other.email === email && other.id !== id,
    );
    return owner && { email: `${owner.name} already has that address.` };
  }
}
