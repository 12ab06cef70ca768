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
