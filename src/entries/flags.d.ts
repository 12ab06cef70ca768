// Constants that the bundler fills in, so that it can drop the code that one guards. The rows of
// parts.ts say which part sets which. In the modules, the dev script and tests, all are true.
// Write `if (HAS_KEYS) …` or `HAS_KEYS ? … : …`: a bundler does not see through an early return.

/** Only the dev script, the dev module and tests have this one. */
declare const DEV: boolean;
/** Only the script that `attune build` draws with has this one. */
declare const IS_DRAWING: boolean;

/** Statements, functions, `await` and comments in expressions. */
declare const HAS_STEPS: boolean;
/** Keys in the label of a handler. */
declare const HAS_KEYS: boolean;
/** `debounce`, `throttle`, `outside`, `enter-view` and `exit-view` in the label of a handler. */
declare const HAS_MODIFIERS: boolean;
/** Bound styles. */
declare const HAS_STYLES: boolean;
declare const HAS_TRANSITIONS: boolean;
declare const HAS_ROUTER: boolean;

/** Fields whose value or state is bound, one way or both. */
declare const HAS_BOUND_FIELDS: boolean;
/** Bound checkboxes, radios and selects. */
declare const HAS_CHOICES: boolean;
/** Custom elements as fields. */
declare const HAS_CUSTOM_FIELDS: boolean;
/** The options `lazy` and `debounce` of `at-model`. */
declare const HAS_HELD_EDITS: boolean;
/** A `Date` as the state of a field. */
declare const HAS_DATES: boolean;
/** `at-model` on a dialog, a details or a popover. */
declare const HAS_OPEN_STATE: boolean;
/** IndexedDB as a place to store in. */
declare const HAS_INDEXED_DB: boolean;

/** Rows, branches, portals or includes. */
declare const HAS_REGIONS: boolean;
declare const HAS_LISTS: boolean;
/** Rows that a server has marked with `at-row`. */
declare const HAS_SERVER_ROWS: boolean;
/** Taking over the rows and branches of a snapshot or a built page. */
declare const HAS_ADOPTION: boolean;
/** Pages that `attune build` has drawn. */
declare const HAS_DRAWN: boolean;
/** The swaps and the history of htmx and Turbo. */
declare const HAS_HTMX: boolean;
/** Rows and branches that outlast a morph. */
declare const HAS_MORPHS: boolean;

/** The members `html`, `swap` and `showCopy` of a context. */
declare const HAS_VIEWS: boolean;
declare const HAS_SWAP: boolean;
declare const HAS_SHOW_COPY: boolean;

/** The option `validate` of `at-submit`, and `$form.check`. */
declare const HAS_VALIDATION: boolean;
