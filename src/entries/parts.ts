// The one table of parts. The scripts, the module's list of installers, `attune fit`,
// `attune check` and the editor data are all made from it. No script holds the table itself.

/** Something that a script may have or lack. The kernel knows none of them. */
export interface Part {
  /** What `--with` calls it: `text`, `$fetch`, `Model`. */
  readonly name: string;
  /** A mark is an attribute that only other directives read. */
  readonly kind: 'directive' | 'mark' | 'builtin' | 'feature' | 'exports';
  /** The smallest script that has it. */
  readonly script: 'core' | 'full';
  /** The file of src/, with no ending, whose `install()` runs at the start. */
  readonly install?: string;
  /** The members that it adds to `Attune`, each with the file of src/ that exports it. */
  readonly exports?: Readonly<Record<string, string>>;
  /** The names that a `$name`'s part adds to expressions. By default, its own. */
  readonly words: readonly string[];
  /** The constants of flags.d.ts that are true in a script that has it. */
  readonly flags?: readonly string[];
  /** What else `--with` calls it. */
  readonly otherNames?: readonly string[];
  /** One line of Markdown, for editors and the manual. */
  readonly summary?: string;
  /** A value for an attribute. It is empty for one that usually stands alone. */
  readonly example?: string;
  /** Whether the attribute works both with a value and with none. */
  readonly isOptional?: boolean;
  /** Where the expressions stand in an attribute's value, if it has any. */
  readonly takes?: ValueForm;
  /** Values that editors offer for an attribute. */
  readonly values?: readonly string[];
  /** All the members of a `$name` that is an object. */
  readonly members?: readonly string[];
}

/**
 * The forms of a directive's value. `pairs` are `label: expression`, `handlers` are
 * `label: steps`, `variables` are names with options, and a `field` is an expression with options.
 */
export type ValueForm =
  | 'expression'
  | 'condition'
  | 'steps'
  | 'pairs'
  | 'expression or pairs'
  | 'handlers'
  | 'loop'
  | 'field'
  | 'variables';

/** What a row says beyond the defaults of its kind. A part is in the core script unless it says. */
type Rows = Record<string, Partial<Part>>;

/** For what binds fields with no `at-model`, so that no file shows of which kinds they are. */
const ANY_FIELD = ['HAS_BOUND_FIELDS', 'HAS_CHOICES', 'HAS_CUSTOM_FIELDS', 'HAS_DATES'];
/** For what shows copies of markup with no directive. */
const OWN_REGIONS = ['HAS_REGIONS', 'HAS_ADOPTION', 'HAS_HTMX'];

const DIRECTIVES: Rows = {
  state: {
    isOptional: true,
    takes: 'expression',
    summary: 'Declares variables for this element and all inside it.',
    example: '{ open: false }',
  },
  derived: {
    takes: 'pairs',
    summary: 'Works out read-only variables from others.',
    example: 'total: price * count',
  },
  text: { takes: 'expression', summary: "Sets the element's text.", example: 'user.name' },
  html: {
    takes: 'expression',
    summary: "Sets the element's markup. A plain string is still text.",
    example: 'unsafeHTML(body)',
  },
  bind: {
    takes: 'pairs',
    summary: 'Sets attributes and properties.',
    example: 'disabled: busy; title: hint',
  },
  class: {
    takes: 'expression or pairs',
    summary: 'Adds and removes the classes that it names.',
    example: 'active: open',
  },
  style: {
    takes: 'expression or pairs',
    summary: 'Sets the styles that it names.',
    example: "width: size + 'px'",
  },
  show: {
    takes: 'condition',
    summary: 'Hides the element unless the value is true.',
    example: 'open',
  },
  if: {
    flags: ['HAS_REGIONS'],
    takes: 'condition',
    summary: 'Keeps the element on the page only while the value is true.',
    example: 'user',
  },
  else: {
    isOptional: true,
    flags: ['HAS_REGIONS'],
    takes: 'condition',
    summary: 'Shows when the `at-if` before it does not. With a value, it is "else if".',
    example: '',
  },
  for: {
    flags: ['HAS_REGIONS', 'HAS_LISTS'],
    takes: 'loop',
    summary: "Repeats the first child, or a template's content, for each item.",
    example: 'todo in todos',
  },
  'page-for': {
    script: 'full',
    takes: 'loop',
    summary: 'On `<html>` or `<body>`: has `attune build` write a page for each item.',
    example: "tea in $fetch('teas.json')",
  },
  build: {
    kind: 'mark',
    script: 'full',
    summary: 'On a `<script>`: has `attune build` run it too, and draw what it provides.',
    example: '',
  },
  key: {
    takes: 'expression',
    kind: 'mark',
    summary: 'Tells the rows of an `at-for` apart.',
    example: 'todo.id',
  },
  row: {
    kind: 'mark',
    flags: ['HAS_SERVER_ROWS'],
    summary: 'Marks a row that the server rendered, by its key.',
    example: '7',
  },
  model: {
    flags: ['HAS_BOUND_FIELDS'],
    takes: 'field',
    summary: 'Syncs a variable with a field, or opens and closes a dialog, details or popover.',
    example: 'email; trim',
  },
  on: {
    takes: 'handlers',
    summary: 'Handles events.',
    example: 'click: count++; keydown enter prevent: add()',
  },
  submit: {
    isOptional: true,
    values: ['reset', 'json', 'nested', 'follow', 'validate', 'validate reset', 'json reset'],
    script: 'full',
    summary: 'Sends a form without leaving the page.',
    example: 'reset',
  },
  shortcut: {
    takes: 'handlers',
    script: 'full',
    summary: 'Handles keys for the whole page.',
    example: 'mod+k: open = true',
  },
  init: {
    takes: 'steps',
    summary: 'Runs once, when the element and its children are bound.',
    example: 'load()',
  },
  effect: {
    takes: 'steps',
    summary: 'Runs now, and whenever what it read changes.',
    example: 'console.log(n)',
  },
  ref: { summary: 'Names the element in `$refs`.', example: 'input' },
  transition: {
    isOptional: true,
    flags: ['HAS_TRANSITIONS'],
    values: ['fade', 'scale', 'collapse'],
    summary: 'Animates the element as it comes and goes: `fade`, `scale`, `collapse` or your CSS.',
    example: 'fade',
  },
  trap: {
    takes: 'field',
    script: 'full',
    summary: 'Keeps the focus inside the element while the value is true.',
    example: 'open; inert; noscroll',
  },
  portal: {
    isOptional: true,
    flags: ['HAS_REGIONS'],
    summary: "Shows a template's content in another element.",
    example: 'body',
  },
  persist: {
    takes: 'variables',
    script: 'full',
    summary: 'Keeps variables in storage between visits.',
    example: 'theme; draft: session',
  },
  query: {
    flags: ['HAS_ROUTER'],
    takes: 'variables',
    script: 'full',
    summary: "Syncs variables with the URL's query parameters.",
    example: 'page; q: replace',
  },
  current: {
    isOptional: true,
    script: 'full',
    summary: 'Marks the links inside it that lead to this page.',
    example: 'active',
  },
  include: {
    flags: ['HAS_REGIONS'],
    script: 'full',
    summary: 'Shows a part of another page.',
    example: 'parts.html;header',
  },
  part: {
    kind: 'mark',
    script: 'full',
    summary: 'Names a part for `at-include`.',
    example: 'header',
  },
  component: {
    flags: ANY_FIELD,
    script: 'full',
    summary: 'Defines a custom element from a template.',
    example: 'user-card',
  },
  props: {
    isOptional: true,
    takes: 'expression',
    script: 'full',
    summary: 'Lists the props of an `at-component`, with their defaults.',
    example: "{ name: '', age: 0 }",
  },
  cloak: { summary: 'Goes once the element is bound, so CSS can hide it until then.', example: '' },
  ignore: { kind: 'mark', summary: 'Keeps Attune off the element and all below it.', example: '' },
};

const BUILTINS: Rows = {
  $el: { summary: 'The element.' },
  $event: { summary: 'The event, in a handler.' },
  $refs: { summary: 'The elements named by `at-ref`.' },
  $dispatch: { summary: 'Fires a bubbling event from the element.' },
  $nextTick: {
    summary: 'Runs a function once the page is up to date.',
    install: 'markup/builtins/next-tick',
  },
  $watch: { summary: 'Calls back when a value changes.' },
  $json: { summary: 'Reads a JSON script, by its selector.' },
  $fetch: { summary: 'Loads JSON or text.' },
  $pending: { summary: 'Whether an async variable is loading.' },
  $error: { summary: 'Why an async variable failed.' },
  $form: {
    summary: 'How the sending of an `at-submit` form is going.',
    members: ['pending', 'done', 'result', 'error', 'errors', 'progress', 'check', 'cancel'],
    script: 'full',
  },
  unsafeHTML: {
    install: 'markup/builtins/unsafe-html',
    exports: { unsafeHTML: 'kernel/dom/unsafe-html' },
  },
  $viewport: {
    summary: 'The size and the scroll of the window.',
    members: ['width', 'height', 'scrollX', 'scrollY'],
    script: 'full',
  },
  $media: { summary: 'Whether a media query holds.', script: 'full' },
  $copy: { summary: 'Writes text to the clipboard.', script: 'full' },
  $id: { summary: 'An id that is unique on the page.', script: 'full' },
  $location: {
    summary: 'The address of the page.',
    members: ['href', 'origin', 'pathname', 'search', 'hash'],
    script: 'full',
  },
  $go: { summary: 'Goes to another page.', script: 'full' },
  $focus: {
    summary: 'Focuses the first, last, next or previous focusable element.',
    script: 'full',
  },
  $slug: { summary: 'Lower-case words joined by `-`, for a file name or an id.', script: 'full' },
  $link: {
    summary: 'This address, with some `at-query` variables changed.',
    script: 'full',
    flags: ['HAS_ROUTER'],
  },
  timers: { words: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] },
};

/** The larger pieces of a directive or of the grammar, which most pages do without. */
const FEATURES: Rows = {
  steps: {
    summary: 'Statements, functions, `await` and comments in expressions.',
    flags: ['HAS_STEPS'],
  },
  keys: { summary: 'Keys in `at-on`, as in `keydown enter`.', flags: ['HAS_KEYS'] },
  modifiers: {
    summary: '`debounce`, `throttle`, `outside`, `enter-view` and `exit-view` in `at-on`.',
    flags: ['HAS_MODIFIERS'],
    otherNames: ['debounce', 'throttle', 'outside', 'enter-view', 'exit-view'],
  },
  'bind-style': { summary: '`style` in `at-bind`.', flags: ['HAS_STYLES'] },
  'bind-fields': {
    summary: 'What a field shows, in `at-bind`.',
    flags: ['HAS_BOUND_FIELDS', 'HAS_CHOICES'],
  },
  'model-choices': {
    summary: 'Bound checkboxes, radios and selects.',
    flags: ['HAS_CHOICES'],
  },
  'model-custom': {
    summary: '`at-model` on a custom element.',
    flags: ['HAS_CHOICES', 'HAS_CUSTOM_FIELDS'],
  },
  'model-lazy': { summary: '`lazy` and `debounce` in `at-model`.', flags: ['HAS_HELD_EDITS'] },
  'model-date': { summary: 'A `Date` in `at-model`.', flags: ['HAS_DATES'] },
  'model-open': {
    summary: '`at-model` on a dialog, a details or a popover.',
    flags: ['HAS_OPEN_STATE'],
  },
  validate: {
    summary: '`validate` in `at-submit`, and `$form.check`.',
    script: 'full',
    flags: ['HAS_VALIDATION'],
  },
  indexed: { summary: '`indexed` in `at-persist`.', script: 'full', flags: ['HAS_INDEXED_DB'] },
  drawn: {
    summary: 'Brings to life what `attune build` has drawn.',
    flags: ['HAS_DRAWN', 'HAS_ADOPTION'],
    install: 'entries/built-pages',
    otherNames: ['drawn-variables', 'drawn-defaults', 'included'],
  },
  htmx: {
    summary: 'Follows the swaps and the history of htmx and Turbo.',
    flags: ['HAS_HTMX', 'HAS_ADOPTION'],
    install: 'interop/snapshots',
    otherNames: ['turbo', 'snapshots', 'rewrites'],
  },
  morphs: { summary: 'Rows and branches outlast a morph.', flags: ['HAS_MORPHS'] },
};

/** What `--with` accepts, although every script that could need it has it. */
export const ALWAYS_THERE: readonly string[] = [
  ...['template-literals', 'escapes', 'new', 'Object', 'row-comparison'],
  ...['bind-markup', 'computed-classes', 'model-contenteditable', 'model-file'],
];

const EXPORTS: Rows = {
  directive: { exports: { directive: 'entries/additions', builtin: 'entries/additions' } },
  showCopy: { flags: ['HAS_SHOW_COPY', 'HAS_REGIONS'] },
  provide: {
    exports: { provide: 'kernel/lifecycle/names/provide', scope: 'kernel/lifecycle/names/provide' },
  },
  refresh: { exports: { refresh: 'kernel/lifecycle/observer/sync' } },
  observe: { exports: { observe: 'kernel/lifecycle/registry/other-trees' } },
  Lifecycle: { exports: { Lifecycle: 'entries/lifecycle' } },
  Q: { exports: { Q: 'kernel/queue/q', shared: 'kernel/queue/shared' } },
  Ping: { exports: { Ping: 'kernel/queue/ping' } },
  QueuedBlock: { exports: { QueuedBlock: 'kernel/queue/queued-block' } },
  Try_: { exports: { Try_: 'kernel/queue/try' } },
  Event_: { exports: { Event_: 'kernel/signals/event' } },
  Let: {
    flags: ANY_FIELD,
    exports: {
      Let: 'services/named-signals/let',
      Derived: 'services/named-signals/derived',
      _: 'services/named-signals/shorthands',
    },
  },
  Effect: {
    exports: {
      Effect: 'kernel/signals/effect',
      $: 'kernel/signals/effect',
      untrack: 'kernel/signals/owner',
    },
  },
  reactive: { exports: { reactive: 'kernel/signals/reactive', raw: 'kernel/signals/raw' } },
  List: { exports: { List: 'kernel/signals/list' } },
  For: {
    flags: [...OWN_REGIONS, ...ANY_FIELD, 'HAS_LISTS', 'HAS_SERVER_ROWS', 'HAS_MORPHS'],
    exports: { For: 'entries/for' },
  },
  DefineQRouter: {
    flags: ['HAS_ROUTER'],
    script: 'full',
    exports: { DefineQRouter: 'services/router/q-router' },
  },
  DefinePageTemplate: {
    flags: OWN_REGIONS,
    script: 'full',
    exports: { DefinePageTemplate: 'services/includes/page-template' },
  },
  swap: { script: 'full', flags: ['HAS_SWAP', 'HAS_REGIONS'] },
  ShortCut: {
    script: 'full',
    exports: {
      ShortCut: 'services/shortcuts/shortcut',
      DefineShortCuts: 'services/shortcuts/shortcut',
    },
  },
  DefineStorage: {
    flags: ['HAS_INDEXED_DB', ...ANY_FIELD],
    script: 'full',
    exports: { DefineStorage: 'services/storage/define-storage' },
  },
  WorkerMainThread: {
    script: 'full',
    exports: { WorkerMainThread: 'services/workers/worker-main-thread' },
  },
  CRUD: { script: 'full', exports: { CRUD: 'services/data/crud' } },
  Model: {
    flags: ['HAS_INDEXED_DB'],
    script: 'full',
    exports: { Model: 'services/data/model/model' },
  },
  FSsrc: {
    script: 'full',
    exports: { FSsrc: 'services/data/fs-src', helper: 'services/data/helper' },
  },
  views: {
    script: 'full',
    flags: ['HAS_VIEWS', ...ANY_FIELD],
    exports: {
      html: 'views/view',
      svg: 'views/view',
      render: 'views/render',
      withPlaceholder: 'views/placeholder',
    },
  },
  tags: {
    flags: ANY_FIELD,
    script: 'full',
    exports: { tags: 'views/tags', h: 'views/jsx', Fragment: 'views/jsx' },
  },
  WebComponent: {
    flags: ANY_FIELD,
    script: 'full',
    exports: { WebComponent: 'views/components/web-component' },
  },
  App: { script: 'full', exports: { App: 'entries/app' } },
};

/** Every part. */
export const PARTS: readonly Part[] = [
  ...partsOf(DIRECTIVES, (name, { kind }) => ({
    kind: 'directive',
    install: kind === 'mark' ? undefined : `markup/directives/${name}`,
  })),
  ...partsOf(BUILTINS, (name) => ({
    kind: 'builtin',
    install: `markup/builtins/${name.replace('$', '')}`,
  })),
  ...partsOf(FEATURES, () => ({ kind: 'feature' })),
  ...partsOf(EXPORTS, () => ({ kind: 'exports' })),
];

/** The parts that are `at-*` attributes. */
export const ATTRIBUTES: readonly Part[] = PARTS.filter(
  ({ kind }) => kind === 'directive' || kind === 'mark',
);

function partsOf(
  rows: Rows,
  defaults: (name: string, row: Partial<Part>) => Partial<Part> & Pick<Part, 'kind'>,
): Part[] {
  return Object.entries(rows).map(([name, row]) => ({
    name,
    script: 'core',
    words: [name],
    ...defaults(name, row),
    ...row,
  }));
}
