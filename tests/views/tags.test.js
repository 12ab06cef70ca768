import { expect, test } from 'vitest';
import {
  Effect,
  Fragment,
  h,
  html,
  Let,
  List,
  Q,
  reactive,
  tags,
} from '../../src/entries/index.js';
import { click, mount, owned, texts, type } from '../support/page.js';

const { button, p, input, ul, li } = tags;

test('a tag builds its element at once, with no wrapper around a signal', async () => {
  const count = new Let(0);
  const element = owned(() =>
    button({ onclick: () => count.value++, title: count }, 'n = ', count, html`<i>!</i>`),
  );
  expect(element.outerHTML.replace(/<!---->/g, '')).toBe(
    '<button title="0">n = 0<i>!</i></button>',
  );
  await click(element);
  expect([element.title, element.textContent]).toEqual(['1', 'n = 1!']);
});

test('attributes are optional, and are told from properties', () => {
  expect(p('a', ['b', [1]], null).outerHTML).toBe('<p>ab1</p>');
  const field = input({ value: 'now', maxlength: 3, readOnly: true, list: 'names' });
  expect([field.value, field.outerHTML]).toEqual([
    'now',
    '<input maxlength="3" readonly="" list="names">',
  ]);
});

test('names that HTML lacks are SVG', () => {
  const picture = tags.svg({ viewBox: '0 0 1 1' }, tags.linearGradient(), tags['my-card']());
  expect([picture, ...picture.children].map((element) => element instanceof SVGElement)).toEqual([
    true,
    true,
    false,
  ]);
  expect(picture.firstChild.localName).toBe('linearGradient');
});

test('model, lists and directives work as in a view', async () => {
  const name = new Let('Kim');
  const rows = new List(['a']);
  await mount('');
  const field = owned(() => input({ model: name }));
  document.body.append(
    field,
    owned(() => ul(() => rows.value.map((row) => li(row)))),
    p({ 'at-text': '1 + 1' }),
  );
  rows.push('b');
  await type(field, 'Jo');
  expect([name.value, texts('li, p')]).toEqual(['Jo', ['a', 'b', '2']]);
});

test('an element with no owner follows its signals, and runs its effects, while it is on the page', async () => {
  const count = new Let(0);
  const seen = [];
  const element = p({ ref: () => void new Effect(() => void seen.push(count.value)) }, count);
  await mount('');
  document.body.append(element);
  await Q.idle();
  element.remove();
  await Q.idle();
  expect(count.node.subs).toBe(undefined);
  count.value = 1;
  await Q.idle();
  expect([element.textContent, seen]).toEqual(['0', [0]]);
  document.body.append(element);
  await Q.idle();
  expect([element.textContent, seen]).toEqual(['1', [0, 1]]);
});

test('h calls a function with its props and children, and Fragment has no element', async () => {
  const name = new Let('Kim');
  const Card = ({ title, children }) =>
    h('section', { onClick: () => (name.value = 'Jo') }, h('h2', null, title), children);
  await mount('');
  document.body.append(owned(() => h(Fragment, null, h(Card, { title: 'Hi' }, ' ', name), name)));
  await click('section');
  expect(document.body.innerHTML).toBe('<section><h2>Hi</h2> Jo</section>Jo');
});

test('a bundle is followed if it is reactive, has a getter, or comes later', async () => {
  const state = reactive({ title: 'old' });
  const withGetter = {
    get title() {
      return state.title;
    },
  };
  const later = Promise.resolve({ title: 'new' });
  const elements = owned(() => [state, withGetter, later].map((bundle) => h('p', bundle)));
  expect(elements.map(({ title }) => title)).toEqual(['old', 'old', '']);
  state.title = 'new';
  await Q.idle();
  expect(elements.map(({ title }) => title)).toEqual(['new', 'new', 'new']);
});
