import { afterEach, expect, test, vi } from 'vitest';
import { App, DefineStorage, Ping, Q } from '../../src/entries/index.js';
import { globalStyles } from '../../src/views/styles/adopt.js';

afterEach(() => {
  document.body.replaceChildren();
  return Q.idle();
});

test('App starts the directives with its prefix, and keeps the definitions', async () => {
  document.body.innerHTML = '<p data-at-text="1 + 1"></p>';
  const defineStorage = new DefineStorage();
  const app = new App({ defineStorage, prefix: 'data-at-' });
  await Q.idle();
  expect(document.body.textContent).toBe('2');
  expect(app.defineStorage).toBe(defineStorage);
});

test('App sets the page-wide styles and the debounce, which a later App leaves', async () => {
  new App({ pingDebounce: 50, webComponentGlobalStyles: 'b { color: red }' });
  new App();
  expect(globalStyles.read()).toBe('b { color: red }');

  vi.useFakeTimers();
  const callback = vi.fn();
  new Ping(false, callback).unique();
  await vi.advanceTimersByTimeAsync(49);
  expect(callback).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(callback).toHaveBeenCalledOnce();
  vi.useRealTimers();
});
