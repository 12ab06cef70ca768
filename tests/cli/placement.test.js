// The command judges a parsed file, and the library a live page. They must agree.
import { expect, test } from 'vitest';
import { mount, takeMessages } from '../support/page.js';
import { mistakes } from './support.js';

async function judge(markup) {
  const page = `<div at-state="{ a: 1, list: [1] }">${markup}</div>`;
  await mount(page);
  return { reported: takeMessages(), found: mistakes(page) };
}

test.each([
  ['<p at-else></p>', 'straight after'],
  ['<p at-if="a"></p><hr><p at-else></p>', 'straight after'],
  ['<p at-if="a"></p>or<p at-else></p>', 'straight after'],
  ['<p at-show="a"></p><p at-else></p>', 'straight after'],
  ['<ul><li at-for="n in list">text</li></ul>', '<template at-for>'],
  ['<ul><li at-for="n in list"><b></b><i></i></li></ul>', '<b>, is repeated, and <i> is dropped'],
  ['<p at-model="a"></p>', 'not a field'],
  ['<button at-submit></button>', 'on the <form> itself'],
  ['<p at-portal="body"></p>', '<template at-portal>'],
  ['<p at-component="a-b"></p>', '<template at-component>'],
  ['<p at-props="{ a: 1 }"></p>', 'goes beside at-component'],
])('both refuse %s', async (markup, cause) => {
  const one = [expect.stringContaining(cause)];
  expect(await judge(markup)).toEqual({ reported: one, found: one });
});

test.each([
  '<template at-if="a"></template> <!-- c --> <p at-else="a"></p><p at-else></p>',
  '<ul at-for="n in list"><li></li><li>sample</li></ul>',
  '<ul at-for="n in list"><li at-row="1"></li></ul>',
  '<p at-for="n in list"><b at-if="n"></b><i at-else></i><b></b></p>',
  '<p at-for="n in list"><template><b></b></template><i></i></p>',
  '<template at-for="n in list"><b></b><i></i></template>',
  '<p contenteditable at-model="a"></p>',
])('both take %s', async (markup) => {
  expect(await judge(markup)).toEqual({ reported: [], found: [] });
});
