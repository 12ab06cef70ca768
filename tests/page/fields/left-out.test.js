import { afterEach, expect, test, vi } from 'vitest';
import { provide } from '../../../src/kernel/lifecycle/names/provide.js';
import { startWith } from '../../../src/kernel/lifecycle/registry/start.js';
import { idle } from '../../../src/kernel/queue/jobs.js';
import { install as bind } from '../../../src/markup/directives/bind.js';
import { install as model } from '../../../src/markup/directives/model.js';
import { install as on } from '../../../src/markup/directives/on.js';
import { install as state } from '../../../src/markup/directives/state.js';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['bind-style', 'HAS_STYLES', '<p at-bind="style: text"></p>'],
  ['model-choices', 'HAS_CHOICES', '<input type="checkbox" at-model="text">'],
  ['model-choices', 'HAS_CHOICES', '<input type="radio" at-model="text">'],
  ['model-choices', 'HAS_CHOICES', '<select multiple at-model="text"></select>'],
  ['model-choices', 'HAS_CHOICES', '<select at-bind="value: text"></select>'],
  ['model-choices', 'HAS_CHOICES', '<input type="radio" at-bind="checked: text">'],
  ['bind-fields', 'HAS_BOUND_FIELDS', '<details at-bind="open: text"></details>'],
  ['model-custom', 'HAS_CUSTOM_FIELDS', '<x-field at-model="text"></x-field>'],
  ['model-lazy', 'HAS_HELD_EDITS', '<input at-model="text; debounce-10">'],
  ['model-date', 'HAS_DATES', '<input at-model="day">'],
  ['model-open', 'HAS_OPEN_STATE', '<details at-model="text"></details>'],
  ['keys', 'HAS_KEYS', '<input at-on="keydown enter: text = 1">'],
  ['modifiers', 'HAS_MODIFIERS', '<input at-on="input debounce: text = 1">'],
  ['modifiers', 'HAS_MODIFIERS', '<p at-on="click outside: text = 1"></p>'],
  ['modifiers', 'HAS_MODIFIERS', '<p at-on="enter-view: text = 1"></p>'],
])('a script that lacks %s (%s) says so for %s', async (part, flag, html) => {
  vi.stubGlobal(flag, false);
  const messages = [];
  const hear = (event) => {
    event.preventDefault();
    messages.push(event.detail.message);
  };
  document.addEventListener('attune:error', hear);
  startWith([state, bind, model, on]);
  provide({ day: new Date(0) });
  document.body.innerHTML = `<div at-state="{ text: '' }">${html}</div>`;
  await idle();
  document.removeEventListener('attune:error', hear);
  expect(messages).toEqual([expect.stringContaining(`--with ${part}`)]);
});
