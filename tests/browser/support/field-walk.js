// Runs in a page. Does random things to every kind of field, and after each one holds the state,
// and what the form would submit, against a plain reference.

/**
 * A kind has `html`, in which `$` stands for its bindings, and `cases`: pairs of a state and the
 * texts that it submits. The first is what a reset gives. `enter` does what a visitor would.
 */
function kindsIn(window) {
  const { File, DataTransfer, Event } = window;
  const tell = (field, type) => field.dispatchEvent(new Event(type, { bubbles: true }));
  const type = ([field], [text]) => {
    field.value = text;
    tell(field, 'input');
  };
  const input = (attributes, ...cases) => ({
    html: `<input ${attributes} $>`,
    cases: cases.map((item) => (Array.isArray(item) ? item : [item, String(item ?? '')])),
    enter: type,
    isTyped: true,
  });
  const tick = (fields, texts) => {
    for (const field of fields) {
      const isWanted = texts.includes(field.value);
      if (field.checked !== isWanted && (isWanted || field.type === 'checkbox')) field.click();
    }
  };
  const choose = ([field], texts) => {
    for (const option of field.options) option.selected = texts.includes(option.value);
    tell(field, 'input');
    tell(field, 'change');
  };
  const rows = (kind) =>
    `<p at-for="(n, i) in it.order" at-key="i"><input type="${kind}" $value></p>`;
  const options =
    '<template at-for="n in it.order"><option at-bind="value: n"></option></template>';
  const [menu, bill] = ['menu.txt', 'bill.txt'].map((name) => new File([name], name));
  const list = (...items) => [window.Array.of(...items), ...items.map(String)];
  const day = (text, shown = text) => [new window.Date(text), shown];

  return [
    ...['text', 'search', 'tel', 'password'].map((kind) =>
      input(`type="${kind}"`, '', 'Tea', ' é & 🍵 ', '007'),
    ),
    input('type="email"', '', 'kim@example.com', 'half'),
    input('type="url"', '', 'https://example.com/?a=1'),
    { ...input('type="hidden"', '', 'token'), keepsOnReset: true },
    input('type="color"', '#000000', '#00ff7f'),
    input('inputmode="decimal"', null, 0, -1.5),
    input('type="number" step="any"', null, 0, -1.5, 1000),
    { ...input('type="range" value="5"', 5, 0, 640), hasMax: true },
    input('type="date"', '', '2024-02-29'),
    input('type="time"', '', '09:30'),
    input('type="date"', null, day('2024-02-29'), day('+012345-06-07', '12345-06-07')),
    input('type="datetime-local"', null, day('2024-07-01T23:30'), day('1999-12-31T00:05')),
    input('type="datetime-local" step="1"', null, day('2024-07-01T23:30:15')),
    input('type="time"', null, day('2024-05-06T09:30', '09:30'), day('2024-05-06T23:59', '23:59')),
    input('type="month"', null, day('2024-02'), day('1999-12')),
    input('type="week"', null, day('2024-12-30', '2025-W01'), day('2020-12-28', '2020-W53')),
    { ...input('', '', 'a\nb\n'), html: '<textarea $></textarea>' },
    {
      ...input('', '', 'Tea', 'a\n\n  b\n', '<b>'),
      html: '<div contenteditable $></div>',
      enter([field], [text]) {
        field.textContent = `${text}\n`;
        tell(field, 'input');
      },
      sent: ([field]) => [field.textContent.replace(/\n$/, field.querySelector('br') ? '\n' : '')],
      keepsOnReset: true,
    },
    { html: '<input type="checkbox" $>', cases: [[false], [true, 'on']], enter: tick },
    { html: rows('checkbox'), cases: [list(), list(2), list(1, 3)], enter: tick },
    {
      html: rows('checkbox'),
      cases: [[new window.Set()], [new window.Set([1, 2]), '1', '2']],
      enter: tick,
    },
    {
      html: rows('radio'),
      cases: [[null], [1, '1'], [3, '3']],
      enter: tick,
      cannotBeEmptied: true,
    },
    {
      html: `<select $><option>all</option>${options}</select>`,
      cases: ['all', 1, 3].map((value) => [value, String(value)]),
      enter: choose,
    },
    { html: `<select multiple $>${options}</select>`, cases: [list(), list(1, 3)], enter: choose },
    {
      html: '<input type="file" multiple $>',
      cases: [
        list(),
        [window.Array.of(menu), menu.name],
        [window.Array.of(bill, menu), bill.name, menu.name],
      ],
      enter([field], names) {
        const transfer = new DataTransfer();
        for (const file of [menu, bill]) if (names.includes(file.name)) transfer.items.add(file);
        field.files = transfer.files;
        tell(field, 'input');
        tell(field, 'change');
      },
    },
  ];
}

/** A value as text that tells its type. The order of a list is the visitor's, and is left out. */
function describe(value) {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  if (!value[Symbol.iterator]) return value.name ?? `Date ${value.toJSON()}`;
  return `${value.constructor.name} ${[...value].map(describe).sort()}`;
}

function randomFrom(seed) {
  let last = seed;
  return (items) => {
    last = (Math.imul(last, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((last / 2 ** 32) * items.length)];
  };
}

async function walkKind(window, kind, pick, steps) {
  const { Attune, document } = window;
  const idle = () => Attune.Q.idle();
  const option = kind.isTyped ? pick(['', 'lazy', 'debounce-600000']) : '';
  const bindings = (more) =>
    `at-model="it.value; ${option}" at-bind="name: it.name${kind.hasMax ? '; max: it.max' : more}"`;
  const html = kind.html.replace(/\$(value)?/, (_sign, value) =>
    bindings(value ? '; value: n' : ''),
  );
  let expected = kind.cases[1];
  // Only an object of the page's own window is reactive there.
  const objectOf = (members) => Object.assign(new window.Object(), members);
  const it = Attune.reactive(
    objectOf({
      held: expected[0],
      name: 'a',
      max: 900,
      order: window.Array.of(1, 2, 3),
      isThere: true,
      refuses: false,
    }),
  );
  document.body.replaceChildren();
  await idle();
  Attune.provide({ it });
  Object.defineProperty(it, 'value', {
    get: () => it.held,
    set: (value) => it.refuses || (it.held = value),
  });
  document.body.innerHTML = `<form><div at-if="it.isThere">${html}</div></form>`;
  await idle();

  const [form] = document.forms;
  const fields = () => [...form.querySelectorAll('[at-model]')];
  const entry = () => pick(kind.cases.slice(kind.cannotBeEmptied ? 1 : 0));
  const enter = ([, ...texts]) => kind.enter(fields(), texts);
  const leave = () => fields()[0].dispatchEvent(new window.Event('blur'));
  const actions = {
    assign() {
      expected = pick(kind.cases);
      it.held = expected[0];
    },
    enter() {
      expected = entry();
      enter(expected);
      leave();
    },
    async refuse() {
      it.refuses = true;
      enter(entry());
      leave();
      await idle();
      it.refuses = false;
    },
    async 'enter and remove'() {
      // An empty state has no type that a new field could learn.
      expected = pick(kind.cases.slice(1));
      enter(expected);
      it.isThere = false;
      await idle();
      it.isThere = true;
    },
    'prevent a click'() {
      if (!/checkbox|radio/.test(kind.html)) return;
      const act = (event) => {
        event.preventDefault();
        actions.assign();
        // With a real click, the page is updated before the browser undoes the click.
        Attune.refresh();
      };
      form.addEventListener('click', act, { once: true });
      pick(fields()).click();
    },
    reset() {
      form.reset();
      if (!kind.keepsOnReset) [expected] = kind.cases;
    },
    rename: () => (it.name = pick(['a', 'b', 'c'])),
    reorder: () => it.order.push(it.order.shift()),
    async 'lower and raise max'() {
      it.max = 1;
      await idle();
      it.max = 900;
    },
    refresh: () => Attune.refresh(),
  };
  const submitted = () =>
    new window.FormData(form)
      .getAll(it.name)
      .flatMap((value) => (value.name === '' ? [] : (value.name ?? value.replaceAll('\r', ''))));

  const done = [];
  for (let step = 0; step < steps; step++) {
    done.push(pick(Object.keys(actions)));
    await actions[done.at(-1)]();
    await idle();
    const [value, ...texts] = expected;
    const sent = kind.sent?.(fields()) ?? submitted();
    const got = `${describe(it.held)} sent as ${JSON.stringify(sent.sort())}`;
    const wanted = `${describe(value)} sent as ${JSON.stringify(texts.sort())}`;
    if (got !== wanted) return `${html} after ${done.slice(-4)}: ${got}, not ${wanted}`;
  }
}

/** Walks each kind of field that the browser has. Resolves to a line for each that went wrong. */
export async function walkFields(window, seed, steps) {
  const pick = randomFrom(seed);
  const faults = [];
  for (const kind of kindsIn(window)) {
    const probe = window.document.createElement('template');
    probe.innerHTML = kind.html;
    const field = probe.content.querySelector('input[type]');
    if (field && field.type !== field.getAttribute('type')) continue;
    faults.push((await walkKind(window, kind, pick, steps)) ?? []);
  }
  return faults.flat();
}
