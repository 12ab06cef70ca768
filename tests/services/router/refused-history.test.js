import { expect, test, vi } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { mount, takeMessages, texts } from '../../support/page.js';

test('a history that refuses a write is reported, and the state goes on', async () => {
  const state = await mount('<p at-state="{ page: 1 }" at-query="page" at-text="page"></p>');
  const push = vi.spyOn(history, 'pushState').mockImplementation(() => {
    throw new DOMException('The frame is sandboxed.', 'SecurityError');
  });
  state.page = 2;
  await Q.idle();
  push.mockRestore();
  expect([texts('p'), takeMessages()]).toEqual([['2'], [expect.stringContaining('sandboxed')]]);
});
