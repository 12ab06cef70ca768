// An example for each part. It works when the page's visible `output` elements, joined, say "ok".
// `beside` are the fewest other parts that let it show, and `act` is what a visitor does.

const click = (page) => page.locator('button').first().click();
const press = (key) => (page) => page.locator('input').press(key);

const markup = (beside, html, more) => ({ beside, html, ...more });
const text = (expression, beside = [], more) =>
  markup(['text', ...beside], `<output at-text="${expression}"></output>`, more);
/** Markup that is to set `n` to "ok". */
const setting = (beside, html, act, more) =>
  markup(
    ['state', 'text', ...beside],
    `<div at-state="{ n: '' }">${html}<output at-text="n"></output></div>`,
    { act, ...more },
  );
/** A field for `n`, and the test that `n` is to pass. */
const field = (first, html, check, act) =>
  markup(
    ['state', 'text', 'model'],
    `<div at-state="{ n: ${first} }">${html}<output at-text="${check} && 'ok'"></output></div>`,
    { act },
  );
/** A script, which has the members of `Attune`, the `output`, and `say(text)` to write into it. */
const script = (js, html = '', more) => ({ html: `${html}<output></output>`, js, ...more });

const LIST = `<p at-for="letter in ['o', 'k']"><output at-text="letter"></output></p>`;
const PART = { '/part.html': '<output>ok</output>' };
const JSON_FILE = { '/ok.json': '"ok"' };

export const EXAMPLES = {
  state: markup(['text'], `<output at-state="{ n: 'ok' }" at-text="n"></output>`),
  derived: markup(['text'], `<output at-derived="n: 'o' + 'k'" at-text="n"></output>`),
  text: text(`'ok'`),
  html: markup([], `<output at-html="'ok'"></output>`),
  bind: markup([], `<output hidden at-bind="hidden: false">ok</output>`),
  class: markup(
    [],
    `<style>.off { display: none }</style><output class="off" at-class="off: false">ok</output>`,
  ),
  style: markup([], `<output style="display: none" at-style="display: 'inline'">ok</output>`),
  show: markup([], `<output>ok</output><output at-show="false">no</output>`),
  if: markup([], `<output at-if="true">ok</output><output at-if="false">no</output>`),
  else: markup(['if'], `<output at-if="false">no</output><output at-else>ok</output>`),
  for: markup(
    [],
    `<output>o</output><p at-for="n in 1"><output>k</output><output>sample</output></p>`,
  ),
  key: markup(['for', 'text'], LIST.replace('>', ' at-key="letter">')),
  row: markup(
    ['for', 'text'],
    `<p at-for="n in ['ok']"><output at-row="ok" at-text="n">served</output></p>`,
  ),
  model: setting(['model'], '<input at-model="n">', (page) => page.locator('input').fill('ok')),
  on: markup(
    ['$el'],
    `<button at-on="click: $el.nextElementSibling.value = 'ok'">Go</button><output></output>`,
    { act: click },
  ),
  submit: markup(
    [],
    `<form action="/ok.json" at-submit><button>Go</button></form><output></output>`,
    {
      js: `addEventListener('attune:sent', ({ detail }) => say(detail))`,
      files: JSON_FILE,
      act: click,
    },
  ),
  shortcut: setting(['shortcut'], `<p at-shortcut="k: n = 'ok'">Keys</p>`, (page) =>
    page.keyboard.press('k'),
  ),
  init: markup(['$el'], `<output at-init="$el.value = 'ok'"></output>`),
  effect: markup(['$el'], `<output at-effect="$el.value = 'ok'"></output>`),
  ref: text('$refs.field.value', ['$refs'], { before: '<input at-ref="field" value="ok">' }),
  transition: markup(
    ['state', 'show', 'on'],
    `<p at-state="{ on: true }"><button at-on="click: on = false">Go</button><output>ok</output><output at-show="on" at-transition>no</output></p>`,
    { act: click },
  ),
  trap: markup(
    [],
    '<style>p:not(:focus-within) output { visibility: hidden }</style><p at-trap="true"><input><output>ok</output></p>',
  ),
  portal: markup(
    [],
    `<output>o</output><aside></aside><template at-portal="aside"><output>k</output></template>`,
  ),
  persist: markup(
    ['state', 'text', 'on'],
    `<p at-state="{ n: '' }" at-persist="n"><button at-on="click: n = 'ok'">Go</button><output at-text="n"></output></p>`,
    {
      act: (page) => click(page).then(() => page.reload()),
    },
  ),
  query: markup(
    ['state', 'text'],
    `<output at-state="{ n: '' }" at-query="n" at-text="n"></output>`,
    { path: '/?n=ok' },
  ),
  current: markup(
    [],
    `<style>a:not(.here) { display: none }</style><nav at-current="here"><a href="/"><output>ok</output></a></nav>`,
  ),
  include: markup([], '<p at-include="part.html"></p>', { files: PART }),
  part: markup(['include'], '<p at-include="part.html;b"></p>', {
    files: { '/part.html': '<output>no</output><p at-part="b"><output>ok</output></p>' },
  }),
  component: markup(
    [],
    '<template at-component="x-ok"><output>ok</output></template><x-ok></x-ok>',
  ),
  props: markup(
    ['component', 'text'],
    `<template at-component="x-ok" at-props="{ word: '' }"><output at-text="word"></output></template><x-ok word="ok"></x-ok>`,
  ),
  'page-for': markup(
    ['text'],
    `<body at-page-for="word in ['ok']" at-key="word"><output at-text="word"></output>`,
  ),
  build: text(`'ok'`, [], { before: '<script at-build></script>' }),
  cloak: markup([], '<style>[at-cloak] { display: none }</style><output at-cloak>ok</output>'),
  ignore: markup(
    ['text'],
    `<output at-text="'o'"></output><output at-ignore at-text="'no'">k</output>`,
  ),

  $el: text(`$el.localName[0] + 'k'`),
  $event: text(`$event ?? 'ok'`),
  $refs: text('$refs.field.value', ['ref'], { before: '<input at-ref="field" value="ok">' }),
  $dispatch: setting(
    ['on'],
    `<button at-on="click: $dispatch('said', 'ok'); said: n = $event.detail">Go</button>`,
    click,
  ),
  $nextTick: setting(['init'], `<i at-init="$nextTick(() => n = 'ok')"></i>`),
  $watch: setting(
    ['init'],
    `<i at-state="{ m: 0 }" at-init="$watch(() => m, () => n = 'ok'), m++"></i>`,
  ),
  $json: text(`$json('#data')`, [], {
    before: '<script type="application/json" id="data">"ok"</script>',
  }),
  $fetch: markup(
    ['derived', 'text'],
    `<output at-derived="n: $fetch('ok.json')" at-text="n"></output>`,
    { files: JSON_FILE },
  ),
  $pending: markup(
    ['derived', 'text'],
    `<output at-derived="n: 1" at-text="$pending('n') || 'ok'"></output>`,
  ),
  $error: markup(
    ['derived', 'text'],
    `<output at-derived="n: 1" at-text="$error('n') ?? 'ok'"></output>`,
  ),
  $form: markup(
    ['submit', 'text'],
    `<form action="/ok.json" at-submit><button>Go</button><output at-text="$form.result"></output></form>`,
    { files: JSON_FILE, act: click },
  ),
  unsafeHTML: markup(['html'], `<p at-html="unsafeHTML('<output>ok</output>')"></p>`),
  $viewport: text(`$viewport.width > 0 && 'ok'`),
  $media: text(`$media('screen') && 'ok'`),
  $copy: setting(
    ['on'],
    `<button at-on="click: $copy('tea').then(() => n = 'ok')">Go</button>`,
    click,
  ),
  $id: text(`$id('ok').slice(0, 2)`),
  $location: text('$location.hash.slice(1)', [], { path: '/#ok' }),
  $go: markup(['init'], `<i at-init="$go('part.html')"></i>`, { files: PART }),
  $focus: markup(
    ['init'],
    `<style>p:not(:focus-within) output { visibility: hidden }</style><p at-init="$focus('first')"><input><output>ok</output></p>`,
  ),
  $slug: text(`$slug('OK!')`),
  $link: markup(
    ['state', 'query', 'text'],
    `<output at-state="{ n: '' }" at-query="n" at-text="$link({ n: 'ok' }).slice(-2)"></output>`,
  ),
  timers: setting(['init'], `<i at-init="setTimeout(() => n = 'ok')"></i>`),

  steps: text(`(() => { if (true) return 'ok' })()`),
  keys: setting(['on'], `<input at-on="keydown enter: n = 'ok'">`, press('Enter')),
  modifiers: setting(['on'], `<button at-on="click debounce: n = 'ok'">Go</button>`, click),
  validate: markup(
    ['submit', '$form', 'text'],
    `<form at-submit="validate"><input name="n" required><button>Go</button><output at-text="$form.errors.n && 'ok'"></output></form>`,
    { act: click },
  ),
  indexed: markup(
    ['state', 'text', 'persist', 'init'],
    `<output at-state="{ n: '' }" at-persist="n: indexed" at-init="n = 'ok'" at-text="n"></output>`,
  ),
  drawn: markup(['for', 'text'], LIST, { isBuilt: true }),
  htmx: markup(['for', 'text'], `<main>${LIST}</main>`, {
    act: (page) =>
      page.locator('main').evaluate((main) => {
        document.dispatchEvent(new Event('turbo:before-cache'));
        main.replaceWith(main.cloneNode(true));
      }),
  }),
  morphs: markup(
    ['for', 'state', 'on', 'text'],
    `<ul at-for="row in 1"><li at-state="{ n: '' }"><button at-on="click: n = 'ok'">Go</button><output at-text="n"></output></li></ul>`,
    {
      before: '<script src="/node_modules/idiomorph/dist/idiomorph.js"></script>',
      async act(page, html) {
        await click(page);
        await page.locator('ul').evaluate((list, html) => Idiomorph.morph(list, html), html);
      },
    },
  ),
  'bind-style': markup(
    ['bind'],
    `<output style="display: none" at-bind="style: { display: 'inline' }">ok</output>`,
  ),
  'bind-fields': markup(['bind'], `<output at-bind="value: 'ok'"></output>`),
  'model-choices': field('false', '<input type="checkbox" at-model="n">', 'n', (page) =>
    page.locator('input').check(),
  ),
  'model-custom': markup(
    ['state', 'model'],
    `<x-word at-state="{ n: 'ok' }" at-model="n"></x-word><output></output>`,
    {
      js: `customElements.define('x-word', class extends HTMLElement {
      get value() { return output.value }
      set value(word) { say(word) }
    })`,
    },
  ),
  'model-lazy': setting(['model'], '<input at-model="n; lazy">', async (page) => {
    await page.locator('input').fill('ok');
    await page.keyboard.press('Enter');
  }),
  'model-date': field(
    'new Date(0)',
    '<input type="date" at-model="n">',
    'n.getFullYear() === 2020',
    (page) => page.locator('input').fill('2020-06-01'),
  ),
  'model-open': field(
    'false',
    '<details at-model="n"><summary>Go</summary></details>',
    'n',
    (page) => page.locator('summary').click(),
  ),

  directive: script(
    `Attune.directive('say', ({ value, evaluate }) => say(evaluate(value)))`,
    `<i at-say="'ok'"></i>`,
  ),
  showCopy: script(
    `Attune.directive('each', { claims: 'children', connect({ showCopy }) {
      for (const letter of 'ok') showCopy({ letter });
    } })`,
    '<p at-each><output at-text="letter"></output></p>',
    { beside: ['directive', 'text'] },
  ),
  provide: { ...text('word'), js: `Attune.provide({ word: 'ok' })` },
  refresh: text(`'ok'`, [], {
    act: (page) =>
      page.locator('output').evaluate((output) => {
        output.firstChild.data = 'rewritten';
        Attune.refresh();
      }),
  }),
  observe: script(
    `const root = document.querySelector('p').attachShadow({ mode: 'open' });
    root.innerHTML = '<output at-text="\\'ok\\'"></output>';
    Attune.observe(root)`,
    '<p></p>',
    { beside: ['text'] },
  ),
  Lifecycle: script(
    `new Attune.Lifecycle({ attr: 'word', onConnected: ({ value }) => void say(value) })`,
    '<i word="ok"></i>',
  ),
  Q: script(`Attune.Q.push(() => say('ok'))`),
  Ping: script(`new Attune.Ping(true, () => say('ok'))`),
  QueuedBlock: script(`Attune.QueuedBlock(say)('ok')`),
  Try_: script(`say(Attune.Try_.sync(() => 'ok')[0])`),
  Event_: script(`Attune.Event_.listener(({ type }) => say(type))(new Event('ok'))`),
  Let: { html: '<output word></output>', js: `new Attune.Let('ok', 'word')` },
  Effect: script(`new Attune.Effect(() => void say('ok'))`),
  reactive: script(`say(Attune.raw(Attune.reactive({ word: 'ok' })).word)`),
  List: script(`say(new Attune.List(['k', 'o']).reverse().value.join(''))`),
  For: {
    beside: ['List'],
    html: '<p letters><output letter></output></p>',
    js: `new Attune.For({ listInstance: new Attune.List([{ letter: 'o' }, { letter: 'k' }]), attr: 'letters' })`,
  },
  DefineQRouter: script(
    `say(new Attune.DefineQRouter({ queries: { n: { value: '' } } }).routes.n.value)`,
    '',
    { path: '/?n=ok' },
  ),
  DefinePageTemplate: script(
    `new Attune.DefinePageTemplate({ callerAttribute: 'use-part' })`,
    '<p use-part="part.html"></p>',
    { files: PART },
  ),
  swap: script(
    `new Attune.Lifecycle({ attr: 'load', onConnected: ({ swap }) => swap({ path: 'part.html' }) })`,
    '<p load></p>',
    { beside: ['Lifecycle'], files: PART },
  ),
  ShortCut: script(`new Attune.ShortCut({ keys: 'k', asyncCallback: () => say('ok') })`, '', {
    act: (page) => page.keyboard.press('k'),
  }),
  DefineStorage: script(
    `say(new Attune.DefineStorage({ local: { word: 'ok' } }).data.local.word.value)`,
  ),
  WorkerMainThread: script(
    `say(await new Attune.WorkerMainThread({ workerPath: 'worker.js', type: 'module' }).request('o'))`,
    '',
    {
      files: {
        '/worker.js': `import { WorkerThread } from '/lib/worker.js'; new WorkerThread({ onMessage: ({ event }) => event.data + 'k' });`,
      },
    },
  ),
  CRUD: script(
    `await new Attune.CRUD({ signal: new Attune.Let('', 'word'), read: () => 'ok' }).read()`,
    '<output word></output>',
    { beside: ['Let'] },
  ),
  Model: script(`const Teas = new Attune.Model({ name: 'tea', fields: { id: Number, name: '' } });
    say((await Teas.set({ name: 'ok' })).name)`),
  FSsrc: script(
    `new Attune.FSsrc((path) => path === '/home/a' && 'data:,ok')`,
    '<style>a:not([href="data:,ok"]) { display: none }</style><a href="/home/a"><output>ok</output></a>',
  ),
  views: script("Attune.render(Attune.html`<b>${'ok'}</b>`, output)"),
  tags: script(`output.append(Attune.tags.b('ok'))`),
  WebComponent: script(
    `new Attune.WebComponent({ tagName: 'x-ok', onConnected: () => void say('ok') })`,
    '<x-ok></x-ok>',
  ),
  App: script(`say(new Attune.App({ forS: 'ok' }).forS)`),
};
