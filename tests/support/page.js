// A started Attune on jsdom's page. A test fails at its end on any report that it did not take.
import { afterEach, beforeEach, expect } from 'vitest';
import { Q, scope, start } from '../../src/entries/index.js';
import { Owner, runIn } from '../../src/kernel/signals/owner.js';

const reports = [];
let owner;

document.addEventListener('attune:error', (event) => {
  event.preventDefault();
  reports.push(event.detail);
});

beforeEach(() => {
  owner = new Owner(undefined);
});

afterEach(async () => {
  document.body.replaceChildren();
  owner.end();
  await Q.idle();
  expect(takeMessages()).toEqual([]);
});

/** Shows HTML, waits until it is bound, and gives the names of its first element. */
export async function mount(html) {
  start();
  document.body.innerHTML = html;
  await Q.idle();
  return scope(document.body.firstElementChild ?? document.body);
}

/** Runs `make` so that what it registers ends with the test. */
export const owned = (make) => runIn(owner, make);

export const takeReports = () => reports.splice(0);
export const takeMessages = () => takeReports().map(({ message }) => message);
export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];
export const texts = (selector) => $$(selector).map(({ textContent }) => textContent);

/** Types into a field, and waits for the page to follow. */
export async function type(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  await Q.idle();
}

/** Clicks, and waits for the page to follow. */
export async function click(target) {
  (typeof target === 'string' ? $(target) : target).click();
  await Q.idle();
}
