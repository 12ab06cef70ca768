import { expect, test } from 'vitest';
import { click, mount } from '../../support/page.js';

test.each([
  ['{ deep: true }', 1],
  ['{}', 0],
])('$watch with %s calls back %i times for a push', async (options, calls) => {
  const state = await mount(`<button at-state="{ tags: [], calls: 0 }"
    at-init="$watch(() => tags, () => calls++, ${options})" at-on="click: tags.push('green')"></button>`);
  await click('button');
  expect([state.tags.length, state.calls]).toEqual([1, calls]);
});
