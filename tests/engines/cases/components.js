import { expect, open, test } from '../page/index.js';

/** A head that defines components while the page is still being parsed. */
const defining = (code) => ({
  build: null,
  head: `<script src="/lib/attune.min.js"></script>
    <script>const { Effect, html, WebComponent } = Attune; ${code}</script>`,
});

const COUNTER = `new WebComponent({
  tagName: 'x-count',
  props: { n: 0 },
  styles: 'button { color: red }',
  onConnected: ({ props }) => html\`<button @click=\${() => props.n.value++}>\${props.n}</button>\`,
});`;

test('a form control has a value, validity, a reset and a disabled state', async () => {
  const page = await open(
    '<form><fieldset><x-field name="age" value="3"></x-field></fieldset></form>',
    defining(`new WebComponent({
      tagName: 'x-field',
      formAssociated: true,
      props: { value: 0 },
      onConnected({ props, internals, disabled, onFormReset }) {
        new Effect(() => internals.setValidity({ rangeUnderflow: props.value.value < 0 }, 'Too low'));
        onFormReset(() => (document.title = 'reset'));
        return html\`<input model=\${props.value} ?disabled=\${disabled}>\`;
      },
    });`),
  );
  const [form, field] = [page.$('form'), page.$('x-field')];
  const facts = () => [
    new page.window.FormData(form).get('age'),
    form.checkValidity(),
    field.validationMessage,
  ];
  expect(facts()).toEqual(['3', true, '']);
  field.value = -1;
  await page.idle();
  expect(facts()).toEqual(['-1', false, 'Too low']);
  form.reset();
  await page.idle();
  expect([...facts(), page.document.title, field.form === form]).toEqual([
    '3',
    true,
    '',
    'reset',
    true,
  ]);
  page.$('fieldset').disabled = true;
  await page.idle();
  expect(field.shadowRoot.querySelector('input').disabled).toBe(true);
});

test('a component keeps its nodes when moved, and works when put back', async () => {
  const page = await open('<x-count></x-count><main></main>', defining(COUNTER));
  const element = page.$('x-count');
  const button = () => element.shadowRoot.querySelector('button');
  const first = button();
  page.$('main').append(element);
  await page.click('x-count');
  expect([button() === first, first.textContent]).toEqual([true, '1']);
  element.remove();
  await page.idle();
  page.document.body.append(element);
  await page.idle();
  await page.click('x-count');
  expect([button().textContent, page.window.getComputedStyle(button()).color]).toEqual([
    '2',
    'rgb(255, 0, 0)',
  ]);
});

test('a declarative shadow root is taken over, or bound as it is', async () => {
  const page = await open(
    `<x-count n="5"><template shadowrootmode="open"><button>server</button></template></x-count>
    <x-kept name="Kim"><template shadowrootmode="closed"><b at-text="name">server</b></template></x-kept>`,
    defining(`${COUNTER} new WebComponent({
      tagName: 'x-kept', shadow: 'closed', props: { name: '' },
      onConnected({ root }) { window.kept = root; },
    });`),
  );
  expect([page.$('x-count').shadowRoot.textContent, page.window.kept.textContent]).toEqual([
    '5',
    'Kim',
  ]);
});

const CONTROLS = `WebComponent.define({
  'x-stars': {
    formAssociated: true,
    props: { value: 1 },
    onConnected({ props, element, internals }) {
      new Effect(() => internals.setValidity({ rangeUnderflow: props.value.value < 0 }, 'Too low'));
      const rate = () => { props.value.value = 5; element.form.requestSubmit(); };
      return html\`<button @click=\${rate}>Five stars</button>\`;
    },
  },
  'x-agree': { formAssociated: true, props: { checked: false } },
  'x-option': { formAssociated: true, props: { checked: true, value: '', name: '' } },
});`;

const entriesOf = (page) => [...new page.window.FormData(page.$('form'))].join(' ');

test('a form control submits the value that was set in the same handler', async () => {
  const page = await open(
    `<form at-state="{ sent: '' }" at-on="submit prevent: sent = new FormData($el).get('stars')">
      <x-stars name="stars"></x-stars><p at-text="sent"></p></form>`,
    defining(CONTROLS),
  );
  page.$('x-stars').shadowRoot.querySelector('button').click();
  await page.idle();
  expect(page.$('p').textContent).toBe('5');
});

test('a form control with a checked prop submits and resets as a checkbox does', async () => {
  const page = await open(
    '<form><x-agree name="terms"></x-agree><x-option name="milk" value="oat"></x-option></form>',
    defining(CONTROLS),
  );
  expect(entriesOf(page)).toBe('milk,oat');
  page.$('x-agree').checked = true;
  page.$('x-option').checked = false;
  expect(entriesOf(page)).toBe('terms,on');
  page.$('form').reset();
  page.$('x-option').name = 'extra';
  expect(entriesOf(page)).toBe('extra,oat');
});

test('a form control that sets its own form value keeps it when another prop changes', async () => {
  const page = await open(
    '<form><x-price name="price"></x-price></form>',
    defining(`new WebComponent({
      tagName: 'x-price',
      formAssociated: true,
      props: { value: 2, label: '' },
      onConnected({ props, internals }) {
        new Effect(() => internals.setFormValue(props.value.value.toFixed(2)));
      },
    });`),
  );
  for (const props of [{ value: 3 }, { label: 'Price' }]) {
    Object.assign(page.$('x-price'), props);
    await page.idle();
    expect(entriesOf(page)).toBe('price,3.00');
  }
});

test('a form control has the members of a field', async () => {
  const page = await open('<form><x-stars name="stars"></x-stars></form>', defining(CONTROLS));
  const field = page.$('x-stars');
  const members = () => [field.name, field.type, field.disabled, field.required, field.readOnly];
  expect(members()).toEqual(['stars', 'x-stars', false, false, false]);
  Object.assign(field, { name: 'rating', required: true });
  expect(entriesOf(page)).toBe('rating,1');

  field.setCustomValidity('Taken');
  expect([field.checkValidity(), field.validationMessage]).toEqual([false, 'Taken']);
  field.setCustomValidity('');
  expect(field.checkValidity()).toBe(true);
  field.value = -1;
  await page.idle();
  field.setCustomValidity('Taken');
  field.setCustomValidity('');
  expect([field.validity.rangeUnderflow, field.validationMessage]).toEqual([true, 'Too low']);

  Object.assign(field, { disabled: true, readOnly: true });
  expect([entriesOf(page), members()]).toEqual(['', ['rating', 'x-stars', true, true, true]]);
});

test('a keyed row of h keeps the focus, the caret and typed text when it moves', async () => {
  const page = await open('<main></main>');
  const { h, Let } = page.window.Attune;
  const ids = new Let('abc');
  const row = (id) => h('li', { key: id }, h('input', { id }));
  page.$('main').append(h('ul', null, () => [...ids.value].map(row)));
  const field = page.$('#a');
  field.focus();
  field.value = 'tea';
  field.setSelectionRange(1, 1);
  ids.value = 'bca';
  await page.idle();
  expect(page.document.activeElement === field).toBe(true);
  expect([page.$('li:last-of-type input').value, field.selectionStart]).toEqual(['tea', 1]);
});

test('a component gets the rules of a sheet by its URL', async () => {
  const page = await open(
    '<x-linked></x-linked>',
    defining(
      `new WebComponent({ tagName: 'x-linked', styles: 'data:text/css,:host{color:red}' });`,
    ),
  );
  expect(page.window.getComputedStyle(page.$('x-linked')).color).toBe('rgb(255, 0, 0)');
});
