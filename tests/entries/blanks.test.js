import { expect, test } from 'vitest';
import { blanks } from '../../src/entries/blanks.js';
import { nodeOwnerOf } from '../../src/lifecycle/registry/node-owners.js';
import { $, mount } from '../support/page.js';

const classesIn = (owner) => owner.withDescendants().map((member) => member.constructor.name);

test('a blank is kept of every kind of owner that a row with state is made of', async () => {
  await mount(`<ul at-state="{ chosen: 1 }" at-for="id in 1"><li>
    <p at-state="{ n: 0 }" at-class="on: id === chosen"><b at-text="n" at-on="click: n++"></b></p>
  </li></ul>`);
  const needed = classesIn(nodeOwnerOf($('li')));
  expect(needed).toEqual(expect.arrayContaining(['Row', 'Listener', 'ProvidedNames']));
  expect(classesIn(blanks[0])).toEqual(expect.arrayContaining(needed));
});

test('the blanks stay off the page', async () => {
  await mount('');
  expect(blanks[0].first.isConnected).toBe(false);
});
