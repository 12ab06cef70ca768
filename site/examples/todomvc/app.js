const filterInAddress = () => /^#!?\/(active|completed)$/.exec(location.hash)?.[1] ?? 'all';

const todoApp = () => ({
  todos: [],
  filter: filterInAddress(),
  newTitle: '',
  edited: null,
  editedTitle: '',

  get active() {
    return this.todos.filter((todo) => !todo.completed);
  },

  get completed() {
    return this.todos.filter((todo) => todo.completed);
  },

  get shown() {
    return this.filter === 'all' ? this.todos : this[this.filter];
  },

  get allCompleted() {
    return this.todos.length > 0 && this.active.length === 0;
  },

  set allCompleted(completed) {
    for (const todo of this.todos) todo.completed = completed;
  },

  followRoute() {
    this.filter = filterInAddress();
  },

  add() {
    const title = this.newTitle.trim();
    const id = this.todos.reduce((highest, todo) => Math.max(highest, todo.id), 0) + 1;
    if (title) this.todos.push({ id, title, completed: false });
    this.newTitle = '';
  },

  remove(todo) {
    this.todos = this.todos.filter((other) => other !== todo);
  },

  edit(todo) {
    this.edited = todo;
    this.editedTitle = todo.title;
  },

  save(todo) {
    // The field also loses focus when Enter or Escape has already ended the edit.
    if (this.edited !== todo) return;
    this.edited = null;
    todo.title = this.editedTitle.trim();
    if (!todo.title) this.remove(todo);
  },
});

/** For a row that is about to go. */
function focusBeside(row) {
  const near = row.nextElementSibling ?? row.previousElementSibling ?? document;
  near.querySelector('.toggle, .new-todo').focus();
  // The second press of a double click would take the focus away again.
  addEventListener('mousedown', (event) => event.detail > 1 && event.preventDefault(), {
    once: true,
  });
}

Attune.provide({ todoApp, focusBeside });
