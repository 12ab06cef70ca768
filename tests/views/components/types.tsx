// types.test.js compiles this. Each @ts-expect-error fails that test unless its line is refused.
import { type Attributes, Fragment, h, html, Let, Lifecycle, tags, WebComponent } from 'attune';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if the value has exactly the wanted type. */
declare function is<Wanted>(): <Given>(
  value: Given,
  ...proof: Same<Given, Wanted> extends true ? [] : [never]
) => void;

const card = new WebComponent({
  props: {
    count: 0,
    open: false,
    label: { default: 'Add', reflect: true },
    names: [] as string[],
    size: Number,
    due: { type: Date },
    own: (element: HTMLElement) => element.id,
  },
  computed: { double: ({ count }) => count.value * 2 },
  state: { draft: '' },
  onConnected({ props, state, element }) {
    is<number>()(props.count.value);
    is<boolean>()(props.open.value);
    is<string>()(props.label.value);
    is<string[]>()(props.names.value);
    is<number | undefined>()(props.size.value);
    is<Date | undefined>()(props.due.value);
    is<string>()(props.own.value);
    is<number>()(props.double.value);
    is<string>()(state.draft);
    is<number>()(element.count);
    // @ts-expect-error: a prop keeps its type
    props.count.value = 'one';
    // @ts-expect-error: a computed prop is read-only
    props.double.value = 1;
    // @ts-expect-error: there is no such prop
    props.missing;
  },
});

is<string>()(card.element({ props: { count: new Let(1) } }).label);
// @ts-expect-error: a prop keeps its type
card.element({ props: { count: 'one' } });

const defined = WebComponent.define({
  'x-cups': {
    props: {
      cups: 1,
      note: { reflect: true },
      words: { parse: (text: string) => text.split(' ') },
    },
    computed: { double: ({ cups }: { cups: Let<number> }) => cups.value * 2 },
    state: { draft: '' },
    onConnected({ props, state }) {
      is<number>()(props.cups.value);
      is<string | undefined>()(props.note.value);
      is<string[] | undefined>()(props.words.value);
      is<number>()(props.double.value);
      is<string>()(state.draft);
      // @ts-expect-error: that is a prop of the other component
      props.name;
    },
  },
  'x-name': {
    props: { name: '' },
    computed: { loud: ({ name }) => is<string>()(name.value) },
    styles: ['/site.css', new URL('https://example.com/a.css')],
    onConnected: ({ props }) => is<string>()(props.name.value),
  },
  'x-plain': ({ html }) => html`<b></b>`,
});
is<number>()(defined['x-cups'].element().cups);
is<number>()(defined['x-cups'].element().double);
is<string>()(defined['x-plain'].tagName);
// @ts-expect-error: a prop keeps its type
defined['x-name'].element({ props: { name: 1 } });
// @ts-expect-error: no such component
defined['x-other'];
WebComponent.define({ 'x-only': ({ emit }) => emit('ready') });
WebComponent.define({ 'x-bare': { onConnected: ({ emit }) => emit('ready') } });
// @ts-expect-error: a mode is open or closed
WebComponent.define({ 'x-wrong': { shadow: 'ajar' } });

const text = new Let('');
const bundle: Attributes<HTMLButtonElement> = { type: 'submit', class: ['a', { b: true }] };
is<HTMLButtonElement>()(tags.button(bundle, 'Send', text, () => html`<b></b>`));
is<SVGCircleElement>()(tags.circle({ r: 2, fill: 'red', 'stroke-width': 1 }));
tags.input({
  maxlength: 3,
  value: text,
  model: text,
  'data-id': 1,
  '.indeterminate': true,
  oninput: (event) => is<string>()(event.currentTarget.value),
});
tags.form({ action: '/save', novalidate: true });
tags.label({ for: 'name', style: { color: 'red' }, onclick: (event) => event.clientX });
tags['my-card']({ anything: 1 });
tags.button({ is: 'x-save', key: 1 });
// @ts-expect-error: a div has no href
tags.div({ href: '/' });
// @ts-expect-error: disabled is a boolean
tags.button({ disabled: 'yes' });
// @ts-expect-error: a handler is a function
tags.button({ onclick: 'go()' });
// @ts-expect-error: a click is no key press
tags.button({ onclick: (event: KeyboardEvent) => event.key });
// @ts-expect-error: a read-only property
tags.div({ clientWidth: 1 });
// @ts-expect-error: no such tag
tags.buton();
// @ts-expect-error: a script is never built
tags.script();

is<HTMLAnchorElement>()(h('a', { href: '/' }, 'Home'));
const Title = ({ name }: { name: string }) => <h1 title={text}>{name}</h1>;
export const page = (
  <>
    <Title name="Kim" key={1} />
    <li key="a" />
    <button type="button" onClick={(event) => event.currentTarget.form}>
      {text}
    </button>
    {/* @ts-expect-error: a heading has no href */}
    <h1 href="/">Home</h1>
    {/* @ts-expect-error: a name is a string */}
    <Title name={1} />
  </>
);
document.body.append(page, h(Fragment, null, 'end'));

new Lifecycle({
  onConnected: ({ html, swap }) => [html`<b></b>`.inner(), swap({ path: 'a.html' })],
});
