import { expect, test } from 'vitest';
import { provide } from '../../../src/entries/index.js';
import { mount, takeMessages, texts } from '../../support/page.js';

test.each([
  ['Grüner Tee (100 g)', 'gruner-tee-100-g'],
  ['Gru\u0308ner  Tee', 'gruner-tee'],
  [' ../Earl Grey’s <b>_best_ ', 'earl-greys-b-best'],
  ['Straße, Łódź & Ærø', 'strasse-lodz-aero'],
  ['İSTANBUL ıhlamur', 'istanbul-ihlamur'],
  ['Trà Đào', 'tra-dao'],
  ['Зелёный чаи\u0306', 'зелёный-чай'],
  ['ほうじ茶・हिन्दी', 'ほうじ茶-हिन्दी'],
  ['Tee\u00adkanne ☕️ ﬁne', 'teekanne-fine'],
  [0, '0'],
  [null, ''],
  ['!?', ''],
])('$slug(%j) is %j', async (text, slug) => {
  provide({ text });
  await mount('<p at-text="$slug(text)"></p>');
  expect(texts('p')).toEqual([slug]);
});

test('$slug refuses a whole item', async () => {
  await mount(`<p at-text="$slug({ name: 'Assam' })"></p>`);
  expect(takeMessages()).toEqual([expect.stringContaining('$slug takes text')]);
});
