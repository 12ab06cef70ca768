import { afterEach, vi } from 'vitest';
import { Q } from '../../../src/entries/index.js';
import { statusOf } from '../../../src/services/forms/status.js';
import { $, $$, mount } from '../../support/page.js';

afterEach(() => vi.unstubAllGlobals());

/** A reply of JSON, or of a page around `body`. `at` is the path that a redirect has led to. */
function replyOf({ body, status = 200, at }) {
  const isPage = typeof body === 'string';
  const text = isPage ? `<!doctype html><html>${body}<body></html>` : JSON.stringify(body);
  const headers = { 'content-type': isPage ? 'text/html' : 'application/json' };
  const reply = new Response(text, { status, headers });
  const redirect = {
    url: { value: new URL(at ?? '/', location).href },
    redirected: { value: true },
  };
  return at ? Object.defineProperties(reply, redirect) : reply;
}

/** Fills in the page's form, sends it, and gives what the visitor is left with. */
export async function send(html, typed, reply) {
  // Attune remembers the alerts of each body.
  document.body = document.createElement('body');
  await mount(html);
  const form = $('form[at-submit]');
  const fetch = vi.fn(async () => replyOf(reply));
  vi.stubGlobal('fetch', fetch);
  for (const [name, value] of Object.entries(typed)) form.elements[name].value = value;
  form.requestSubmit();
  await Q.idle();
  const { done, error, errors } = statusOf(form);
  return {
    done,
    error,
    errors: { ...errors },
    invalid: $$('[aria-invalid=true]').map(({ name }) => name),
    printed: $$('.attune-message').map(({ textContent }) => textContent),
    left: Object.keys(typed).filter((name) => form.elements[name].value === typed[name]),
    sent: fetch.mock.calls[0]?.[1].body,
  };
}
