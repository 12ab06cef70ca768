import { expect, test } from 'vitest';
import { scopeAt } from '../../../src/kernel/lifecycle/names/scopes.js';
import { syncedState } from '../../../src/page/fields/synced-state.js';
import { $, mount } from '../../support/page.js';

test('whoever ties a name later still learns its first value', async () => {
  const state = await mount(`<p at-state="{ tags: ['a'] }"></p>`);
  const tie = () => syncedState({ scope: scopeAt($('p')) }, 'tags');
  tie().read().push('b');
  tie().initial().push('c');
  expect(state.tags).toEqual(['a', 'b']);
  tie().write([]);
  expect(state.tags).toEqual([]);
  expect(tie().initial()).toEqual(['a']);
});
