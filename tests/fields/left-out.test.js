import { expect, test } from 'vitest';
import { install as bind } from '../../src/directives/bind.js';
import { install as model } from '../../src/directives/model.js';
import { install as state } from '../../src/directives/state.js';
import { provide } from '../../src/lifecycle/names/provide.js';
import { startWith } from '../../src/lifecycle/registry/start.js';
import { idle } from '../../src/queue/jobs.js';

test.each([
  ['bind-style', '<p at-bind="style: text"></p>'],
  ['bind-fields', '<select at-bind="value: text"></select>'],
  ['model-contenteditable', '<p contenteditable at-model="text"></p>'],
  ['model-date', '<input at-model="day">'],
  ['model-file', '<input type="file" at-model="text">'],
  ['model-open', '<details at-model="text"></details>'],
])('a script that lacks %s says so', async (part, html) => {
  const messages = [];
  const hear = (event) => {
    event.preventDefault();
    messages.push(event.detail.message);
  };
  document.addEventListener('attune:error', hear);
  startWith([state, bind, model]);
  provide({ day: new Date(0) });
  document.body.innerHTML = `<div at-state="{ text: '' }">${html}</div>`;
  await idle();
  document.removeEventListener('attune:error', hear);
  expect(messages).toEqual([expect.stringContaining(`--with ${part}`)]);
});
