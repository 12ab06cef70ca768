import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/kernel/dom/markup.js';
import { rebase } from '../../../src/services/includes/rebase.js';

test.each([
  ['hx-action', 'save', 'parts/save'],
  ['data-hx-query', 'find', 'parts/find'],
  ['hx-sse:connect', 'news', 'parts/news'],
  ['ws-connect', 'chat', 'parts/chat'],
  ['hx-push-url:inherited', 'done', 'parts/done'],
  ['hx-push-url', 'true', 'true'],
  ['hx-replace-url', 'false', 'false'],
  ['action', 'save.php?id=1', 'parts/save.php?id=1'],
  ['data', '../sales', 'parts/../sales'],
  ['data', 'user.name', 'user.name'],
  ['data-lazy-srcset', 'a.png 1x, b.png 2x', 'parts/a.png 1x, parts/b.png 2x'],
  ['hx-method', 'post', 'post'],
])('in a part, %s="%s" becomes "%s"', (name, value, rebased) => {
  const part = parseHTML(`<p ${name}="${value}"></p>`);
  rebase(part, (url) => `parts/${url}`, []);
  expect(part.firstChild.getAttribute(name)).toBe(rebased);
});
