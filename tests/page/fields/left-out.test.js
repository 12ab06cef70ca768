import { expect, test } from 'vitest';
import { provide } from '../../../src/kernel/lifecycle/names/provide.js';
import { startWith } from '../../../src/kernel/lifecycle/registry/start.js';
import { idle } from '../../../src/kernel/queue/jobs.js';
import { install as bind } from '../../../src/markup/directives/bind.js';
import { install as classes } from '../../../src/markup/directives/class.js';
import { install as model } from '../../../src/markup/directives/model.js';
import { install as state } from '../../../src/markup/directives/state.js';

test.each([
  ['bind-style', '<p at-bind="style: text"></p>'],
  ['bind-markup', '<p at-bind="INNERHTML: text"></p>'],
  ['bind-markup', '<iframe at-bind="srcdoc: text"></iframe>'],
  ['computed-classes', '<p at-bind="className: text"></p>'],
  ['computed-classes', '<p at-class="{ a: text }"></p>'],
  ['model-choices', '<input type="checkbox" at-model="text">'],
  ['model-choices', '<input type="radio" at-model="text">'],
  ['model-choices', '<select multiple at-model="text"></select>'],
  ['model-custom', '<x-field at-model="text"></x-field>'],
  ['model-lazy', '<input at-model="text; debounce-10">'],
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
  startWith([state, bind, classes, model]);
  provide({ day: new Date(0) });
  document.body.innerHTML = `<div at-state="{ text: '' }">${html}</div>`;
  await idle();
  document.removeEventListener('attune:error', hear);
  expect(messages).toEqual([expect.stringContaining(`--with ${part}`)]);
});
