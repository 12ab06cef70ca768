import { describe, expect, test, vi } from 'vitest';
import { Derived, Effect, Model, provide, Q } from '../../../src/entries/index.js';
import { $, click, mount, owned, takeMessages, texts } from '../../support/page.js';

/** Shows HTML in which the first answer of `teas` has not come. Gives the means to settle it. */
async function waitingFor(html) {
  const answer = {};
  const promise = new Promise((resolve, reject) => Object.assign(answer, { resolve, reject }));
  const load = vi.fn(() => promise);
  owned(() => provide({ load }));
  const mounted = mount(`<div at-derived="teas: load()">${html}</div>`);
  await vi.waitFor(() => expect(load).toHaveBeenCalled());
  expect(takeMessages()).toEqual([]);
  const settleBy = (settle) => (outcome) => {
    settle(outcome);
    return mounted;
  };
  return { answer: settleBy(answer.resolve), refuse: settleBy(answer.reject) };
}

const TEAS = [{ name: 'Assam' }, { name: 'Sencha', green: true }];

describe('the first answer of an async variable', () => {
  test.each([
    ['at-text', '<b at-text="teas.length">…</b>', '2'],
    ['at-html', '<b at-html="teas.length">…</b>', '2'],
    ['at-bind', '<b at-bind="textContent: teas[0].name">…</b>', 'Assam'],
    ['at-if', '<b at-if="teas.length">some</b>', 'some'],
    ['at-for', '<p at-for="t in teas.slice(1)"><b at-text="t.name"></b></p>', 'Sencha'],
    ['at-state', '<b at-state="{ n: teas.length }" at-text="n">…</b>', '2'],
    ['at-derived', '<b at-derived="a: teas.length; b: a * 2" at-text="b">…</b>', '4'],
    ['a name that passes it on', '<b at-derived="a: teas?.[0]" at-text="a.name"></b>', 'Assam'],
    ['at-init', '<b at-state="{ n: 0 }" at-init="n = teas.length" at-text="n"></b>', '2'],
    ['at-effect', '<b at-state="{ n: 0 }" at-effect="n = teas.length" at-text="n"></b>', '2'],
    ['at-class', '<b at-class="many: teas.length > 1">x</b><style>.many{}</style>', 'x'],
  ])('is waited for by %s', async (_name, html, shown) => {
    const { answer } = await waitingFor(html);
    await answer(TEAS);
    expect(texts('b')).toEqual([shown]);
  });

  test('keeps at-init from doing its first steps twice', async () => {
    const { answer } = await waitingFor(`<p at-state="{ n: 0 }">
      <b at-init="n++, n += teas.length, n += $refs.field.size" at-text="n"></b><input at-ref="field" size="10"></p>`);
    await answer(TEAS);
    expect(texts('b')).toEqual(['13']);
  });

  test('holds back no at-init that can do without it', async () => {
    const { answer } = await waitingFor(
      `<b at-init="$el.textContent = teas?.length ?? 'none'"></b>`,
    );
    await answer(TEAS);
    expect(texts('b')).toEqual(['none']);
  });

  test("is waited for when it is a model's record", async () => {
    const Teas = new Model({
      name: 'teas',
      fields: { id: 0, name: '' },
      source: { get: async (id) => ({ id, name: 'Assam' }) },
    });
    owned(() => provide({ Teas }));
    await mount(
      '<p at-derived="tea: Teas.get(1)"><b at-text="tea.name"></b><b at-text="Teas.get(2).name"></b></p>',
    );
    expect(texts('b')).toEqual(['Assam', 'Assam']);
  });

  test('leaves what the author wrote in place meanwhile', async () => {
    const { answer } = await waitingFor('<b at-text="teas.length">some</b>');
    expect(texts('b')).toEqual(['some']);
    await answer([]);
    expect(texts('b')).toEqual(['0']);
  });

  test.each([[undefined], [null]])('is reported if it is %s after all', async (value) => {
    const { answer } = await waitingFor(
      '<b at-text="teas.length"></b><i at-derived="n: teas.length" at-text="n"></i><u at-state="{ n: teas.length }"></u>',
    );
    await answer(value);
    expect(takeMessages().sort()).toEqual(
      ['<b ', '<i at-derived', '<u '].map((tag) => expect.stringContaining(tag)),
    );
  });

  test('hides no other mistake for good', async () => {
    const { answer } = await waitingFor('<b at-text="[teas, null][1].oops"></b>');
    await answer(TEAS);
    expect(takeMessages()).toEqual([expect.stringContaining('oops')]);
  });

  test('that fails is reported once, where it was asked for', async () => {
    const { refuse } = await waitingFor('<b at-text="teas.length"></b>');
    await refuse(new Error('No tea.'));
    expect(takeMessages()).toEqual([expect.stringMatching(/at-derived.*No tea/)]);
  });

  test('lends its state to the variables that wait for it', async () => {
    const { refuse } = await waitingFor(
      `<p at-derived="n: teas.length"><b at-text="$pending('n')"></b><b at-text="$error('n')?.message"></b></p>`,
    );
    expect(texts('b')).toEqual(['true', '']);
    await refuse(new Error('No tea.'));
    expect(texts('b')).toEqual(['false', 'No tea.']);
  });

  test('is waited for by an Effect', async () => {
    const seen = [];
    owned(() => {
      const teas = new Derived(async () => TEAS);
      new Effect(() => void seen.push(teas.value.length));
    });
    await Q.idle();
    expect(seen).toEqual([2]);
  });
});

describe('a ref', () => {
  test.each([
    '<b at-text="$refs.field.maxLength"></b>',
    '<b at-derived="most: $refs.field.maxLength" at-text="most"></b>',
    '<b at-state="{ most: $refs.field.maxLength }" at-text="most"></b>',
    '<b at-init="$el.textContent = $refs.field.maxLength"></b>',
  ])('works above its at-ref: %s', async (html) => {
    await mount(`<div at-state="{}">${html}<input at-ref="field" maxlength="40"></div>`);
    expect(texts('b')).toEqual(['40']);
  });

  test('works above a branch that brings it later', async () => {
    await mount(`<div at-state="{ on: false }"><b at-text="on && $refs.field.maxLength"></b>
      <input at-if="on" at-ref="field" maxlength="40"><button at-on="click: on = true"></button></div>`);
    await click('button');
    expect($('b').textContent).toBe('40');
  });

  test('that never comes is reported once', async () => {
    await mount(
      '<div at-state="{}"><b at-text="$refs.feild.id"></b><i at-init="$refs.feild.focus()"></i></div>',
    );
    expect(takeMessages()).toEqual([
      expect.stringContaining('<b '),
      expect.stringContaining('<i '),
    ]);
  });
});

test("naming one of the page's globals shows the line that provides it", async () => {
  vi.stubGlobal('teaCount', 3);
  await mount('<b at-text="teaCount"></b>');
  vi.unstubAllGlobals();
  expect(takeMessages()).toEqual([
    expect.stringMatching(/do not see the page's globals.*Attune\.provide\(\{ teaCount \}\)/),
  ]);
});
