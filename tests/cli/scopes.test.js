// The command works out scopes from a parsed file, and the library from a live page. They must agree.
import { expect, test } from 'vitest';
import { mount, takeMessages } from '../support/page.js';
import { holding, mistakes, page } from './support.js';

async function judge(markup) {
  const body = `<div at-state="{ count: 1, teas: [{ id: 1 }] }">${markup}</div>`;
  await mount(body);
  return { reported: takeMessages(), found: mistakes(page(body)) };
}

const JSON_SCRIPT = '<script type="application/json" id="data">{ "user": "Kim" }</script>';

test.each([
  ['<p at-text="cuont"></p>', 'cuont', 'Did you mean count?'],
  ['<p at-text="Count"></p>', 'Count', 'Did you mean count?'],
  ['<p at-text="math.round(count)"></p>', 'math', 'Did you mean Math?'],
  ['<p at-text="$veiwport.width"></p>', '$veiwport', 'Did you mean $viewport?'],
  ['<p at-text="$store.user"></p>', '$store', 'Use Attune.provide().'],
  ['<p at-text="Hello"></p>', 'Hello', 'If it is text, put it in single quotes.'],
  ['<p at-show="False"></p>', 'False', 'Did you mean false?'],
  ['<p at-text="`${cont} cups`"></p>', 'cont', 'Did you mean count?'],
  ['<p at-class="big: cont > 1"></p>', 'cont', 'Did you mean count?'],
  ['<p at-class="{ big: cont > 1 }"></p>', 'cont', 'Did you mean count?'],
  ['<p at-style="width: cont"></p>', 'cont', 'Did you mean count?'],
  ['<p at-bind="id: count; title: cont"></p>', 'cont', 'Did you mean count?'],
  ['<input at-model="cont; lazy">', 'cont', 'Did you mean count?'],
  ['<details at-model="open"></details>', 'open', 'Declare it'],
  ['<p at-init="if (count) { const a = 1 } count = a"></p>', 'a', 'Declare it'],
  ['<p at-persist="cont: session"></p>', 'cont', 'Did you mean count?'],
  ['<p at-query="cont: replace"></p>', 'cont', 'Did you mean count?'],
  [`<p at-show="$pending('taes')"></p>`, 'taes', 'Did you mean teas?'],
  ['<p at-state="{ open: 1 }"></p><p at-show="open"></p>', 'open', 'Declare it'],
  ['<p at-state="{ open: 1 }" at-if="open"></p>', 'open', 'Declare it further out.'],
  ['<p at-state="{ price: 1, total: price }"></p>', 'price', 'Use at-derived.'],
  ['<ul at-for="tea in taes"><li></li></ul>', 'taes', 'Did you mean teas?'],
  ['<ul at-for="tea in teas"><li at-text="tae"></li></ul>', 'tae', 'Did you mean tea?'],
  ['<ul at-for="tea in teas" at-key="id"><li></li></ul>', 'id', 'Declare it'],
  ['<ul at-for="tea in teas" at-show="tea"><li></li></ul>', 'tea', 'Move this to a child.'],
  ['<ul at-for="tea in teas"><li></li></ul><p at-text="tea"></p>', 'tea', 'Did you mean teas?'],
  ['<template at-if="count"><p at-text="cont"></p></template>', 'cont', 'Did you mean count?'],
  [`${JSON_SCRIPT}<p at-state="$json('#data')" at-text="usr"></p>`, 'usr', 'Did you mean user?'],
  [
    '<template at-component="a-card" at-props="{ name: 1 }"><b at-text="nmae"></b></template><a-card></a-card>',
    'nmae',
    'Did you mean name?',
  ],
])('both miss the variable in %s', async (markup, name, fix) => {
  const cause = `"${name}" is not defined.`;
  const { reported, found } = await judge(markup);
  expect(reported).toEqual(holding(cause));
  expect(found).toEqual(holding(cause));
  expect(found).toEqual(holding(fix));
});

test.each([
  '<p at-state="{ count: count + 1, more: 2 }" at-text="count + more"></p>',
  `<p at-state="{ 'a': 1, count, ...{ b: 2 } }" at-text="a + b"></p>`,
  '<p at-text="four" at-derived="two: count * 2; four: two * 2"></p>',
  '<p at-state="{ start: two }" at-derived="two: count * 2" at-text="start"></p>',
  '<p at-state="{ a: 1, get b() { return this.a }, c() { return a + b } }" at-text="c()"></p>',
  '<p at-text="teas.map((tea, i) => tea.id + i)"></p>',
  '<p at-init="let n = 0; for (const tea of teas) n += tea.id; try { count = n } catch (e) { count = e }"></p>',
  '<p at-on="click: const n = await count; // a: b; c\n count = n; focus: count++"></p>',
  `<p at-show="typeof user !== 'undefined' && user.name"></p>`,
  '<p at-text="Object.keys(teas).length + new Date(0).getTime() + Math.PI"></p>',
  `<p at-text="$id('a') + $viewport.width + $location.hash + $el.id"></p>`,
  '<form at-submit="json reset"><p at-text="$form.errors.email"></p></form>',
  '<ul at-for="(tea, i) of teas" at-key="tea.id"><li at-if="tea" at-text="i"></li></ul>',
  '<ul at-for="tea in teas"><li at-key="tea.id" at-state="{ id: tea.id }" at-text="id"></li></ul>',
  '<ul at-for="tea in teas"><template><li at-text="tea.id"></li></template></ul>',
  '<ul at-state="{ own: [1] }" at-for="n in own"><li at-text="n"></li></ul>',
  '<p id="far"></p><template at-portal="#far"><b at-text="count"></b></template>',
  '<template><p at-text="anything"></p></template>',
  `${JSON_SCRIPT}<p at-state="{ ...$json('#data'), a: 1 }" at-text="user + a"></p>`,
  `<p at-state="JSON.parse('{&quot;a&quot;: 1}')" at-text="a"></p>`,
  '<b-card></b-card><template at-component="b-card" at-props="{ name: 1 }"><b at-text="name + count"></b></template>',
  '<p at-state="{ größe: 1, location: {} }" at-text="größe + location.name"></p>',
])('both find every variable in %s', async (markup) => {
  expect(await judge(markup)).toEqual({ reported: [], found: [] });
});
