/** What tools and the manual say about one attribute. */
export interface CatalogEntry {
  /** One line of Markdown. */
  readonly summary: string;
  /** A value. It is empty for an attribute that usually stands alone. */
  readonly example: string;
  /** Whether it is only read by other directives, and never attached itself. */
  readonly isMark?: boolean;
}

/** Every built-in attribute, by its name after the prefix. The minified builds leave this out. */
export const CATALOG: Record<string, CatalogEntry> = {
  state: { summary: 'Gives names to this element and all below it.', example: '{ open: false }' },
  derived: { summary: 'Works out read-only names from others.', example: 'total: price * count' },
  text: { summary: "Sets the element's text.", example: 'user.name' },
  html: {
    summary: "Sets the element's markup. A plain string is still text.",
    example: 'unsafeHTML(body)',
  },
  bind: { summary: 'Sets attributes and properties.', example: 'disabled: busy; title: hint' },
  class: { summary: 'Adds and removes the classes that it names.', example: 'active: open' },
  style: { summary: 'Sets the styles that it names.', example: "width: size + 'px'" },
  show: { summary: 'Hides the element unless the value is true.', example: 'open' },
  if: { summary: 'Keeps the element on the page only while the value is true.', example: 'user' },
  else: {
    summary: 'Shows when the `at-if` before it does not. With a value, it is "else if".',
    example: '',
  },
  for: {
    summary: "Repeats the first child, or a template's content, for each item.",
    example: 'todo in todos',
  },
  key: { summary: 'Tells the rows of an `at-for` apart.', example: 'todo.id', isMark: true },
  row: { summary: 'Marks a row that the server rendered, by its key.', example: '7', isMark: true },
  model: { summary: 'Keeps a field and a name equal, both ways.', example: 'email; trim' },
  on: { summary: 'Handles events.', example: 'click: count++; keydown enter prevent: add()' },
  shortcut: { summary: 'Handles keys for the whole page.', example: 'mod+k: open = true' },
  init: { summary: 'Runs once, when the element and its children are bound.', example: 'load()' },
  effect: { summary: 'Runs now, and whenever what it read changes.', example: 'console.log(n)' },
  ref: { summary: 'Names the element in `$refs`.', example: 'input' },
  transition: {
    summary: 'Names the classes that play when the element comes and goes.',
    example: 'fade',
  },
  portal: { summary: "Shows a template's content in another element.", example: 'body' },
  persist: { summary: 'Keeps names in storage between visits.', example: 'theme; draft: session' },
  query: { summary: "Ties names to the URL's query parameters.", example: 'page; q: replace' },
  include: { summary: 'Shows a part of another page.', example: 'parts.html;header' },
  part: { summary: 'Names a part for `at-include`.', example: 'header', isMark: true },
  component: { summary: 'Defines a custom element from a template.', example: 'user-card' },
  props: {
    summary: 'Lists the props of an `at-component`, with their defaults.',
    example: "{ name: '', age: 0 }",
  },
  cloak: { summary: 'Goes once the element is bound, so CSS can hide it until then.', example: '' },
  ignore: {
    summary: 'Keeps Attune off the element and all below it.',
    example: '',
    isMark: true,
  },
};
