// Pages as servers answer a form with them: refusals with status 200, and successes that look alike.
import { describe, expect, test } from 'vitest';
import { $, type } from '../../support/page.js';
import { send } from './support.js';

const TYPED = { name: 'Kim', email: 'kim@example.com' };
const form = (inside, more = '') =>
  `<form action="/join" method="post" at-submit="reset" ${more}>${inside}<button>Join</button></form>`;
const EMPTY = '<input name="name"><input name="email">';
const name = (more = '') => `<input name="name" value="Kim" ${more}>`;
const email = (more = '') => `<input name="email" value="kim@example.com" ${more}>`;
const FILLED = name() + email();
const list = (kind, ...items) => `<ul class="${kind}"><li>${items.join('</li><li>')}</li></ul>`;

describe('a refusal', () => {
  // biome-ignore format: One reply on each line.
  test.each([
    ['Django, as_p', form(`<p>${name()}</p>${list('errorlist', 'Taken.', 'Short.')}<p>${email()}</p>`), { email: 'Taken.' }, ['Taken.', 'Short.']],
    ['Django, as_table', form(`<table><tr><td>${list('errorlist', 'Taken.')}${name()}<tr><td>${email()}</table>`), { name: 'Taken.' }],
    ['Django, errors after the field', form(`${name()}${list('errorlist', 'Taken.')}${email()}`), { name: 'Taken.' }],
    ['Django, for no field', form(list('errorlist nonfield', 'Closed.') + FILLED), {}, ['Closed.']],
    ['Django 5', form(`${list('errorlist" id="e', 'Taken.')}${name()}${email('aria-invalid="true" aria-describedby="h e"')}`), { email: 'Taken.' }],
    ['Django, a message', list('messages', '<span class="error">Closed.</span>') + form(EMPTY), {}, ['Closed.']],
    ['Rails', form(`<div id="error_explanation"><h2>1 error:</h2>${list('', 'Email is taken')}</div>${name()}<div class="field_with_errors">${email()}</div>`), { email: 'Email is taken' }],
    ['Rails, a flash', `<p class="alert">Try later.</p>${form(EMPTY)}`, {}, ['Try later.']],
    ['Laravel and Bootstrap', form(`${name()}${email('class="is-invalid"')}<span class="invalid-feedback" role="alert"><b>Taken.</b></span>`), { email: 'Taken.' }],
    ['Laravel, a list above', `<div class="alert alert-danger">${list('', 'One.', 'Two.')}</div>${form(EMPTY)}`, {}, ['One.', 'Two.']],
    ['Laravel and Tailwind', form(`<div>${name()}</div><div>${email()}${list('text-sm text-red-600', 'Taken.')}</div>`), { email: 'Taken.' }],
    ['Bootstrap 3', form(`${name()}<div class="has-error">${email()}<span class="help-block">Taken.</span></div>`), { email: 'Taken.' }],
    ['ASP.NET', form(`<span class="field-validation-error" data-valmsg-for="email">Taken.</span>${FILLED}`), { email: 'Taken.' }],
    ['Contact Form 7', form(`${name()}<span>${email('aria-invalid="true"')}<span class="wpcf7-not-valid-tip" aria-hidden="true">Taken.</span></span>`, 'class="invalid"'), { email: 'Taken.' }],
    ['Contact Form 7, no mail', form(FILLED, 'class="wpcf7-form failed"'), {}, []],
    ['WooCommerce', list('woocommerce-error" role="alert', 'No.') + form(FILLED), {}, ['No.']],
    ['WordPress', `<div id="login_error" class="notice notice-error"><p>No.</p></div>${form(EMPTY)}`, {}, ['No.']],
    ['WordPress, wp_die', '<body id="error-page"><div class="wp-die-message"><p>Too fast.</p></div>', {}, ['Too fast.']],
    ['PHP, a star and a message', form(`${name()}<span class="error">* </span>${email()}<span class="error">* Taken.</span>`), { email: 'Taken.' }],
    ['PHP, in red', `<p style="color: red">No.</p>${form(FILLED)}`, {}, ['No.']],
    ['PHP, with no action', `<p class="errorMessage">No.</p><form method="post">${EMPTY}</form>`, {}, ['No.']],
    ['a green page', `<div class="bg-green-50"><p class="error">No.</p>${form(EMPTY)}</div>`, {}, ['No.']],
    ['a bare alert', form(`<div role="alert">Not sent, thank you.<button>×</button></div>${EMPTY}`), {}, ['Not sent, thank you.']],
    ['a mark with no message', form(name() + email('aria-invalid="true"')), {}, []],
    ['markup in a message', form(`${FILLED}<p class="error" at-init="x">&lt;img src=x&gt;</p>`), { email: '<img src=x>' }],
  ])('%s', async (_, body, errors, printed = Object.values(errors)) => {
    for (const reply of [{ body }, { body, at: '/?again' }, { body, status: 422 }]) {
      expect(await send(form(EMPTY), TYPED, reply)).toMatchObject({
        done: false,
        error: { status: reply.status ?? 200 },
        printed,
        left: ['name', 'email'],
      });
      expect((await send(form(EMPTY), TYPED, reply)).errors).toEqual(errors);
    }
  });

  test('is printed only where the page does not show it', async () => {
    const page = form(`${EMPTY}<small at-text="$form.errors.name"></small>`);
    const body = form(`${name()}<i class="error">No.</i>${email()}<i class="error">No.</i>`);
    expect(await send(page, TYPED, { body })).toMatchObject({ printed: ['No.'] });
    expect($('[name=email] + .attune-message').id).toBe(
      $('[name=email]').getAttribute('aria-describedby'),
    );
  });

  test('counts though the open page has the same one', async () => {
    const again = (value) =>
      form(`${list('errorlist', 'Taken.')}<input name="name" value="${value}">`);
    const seen = await send(again('Jo'), { name: 'Kim' }, { body: again('Kim') });
    expect(seen).toMatchObject({ done: false, errors: { name: 'Taken.' } });
  });

  test('may be a message that the server has only brought into sight', async () => {
    const page = (more) => form(`<p class="error" ${more}>No.</p>${EMPTY}`);
    const seen = await send(page('style="display: none"'), TYPED, { body: page('') });
    expect(seen).toMatchObject({ done: false, printed: ['No.'] });
  });

  test('may be a message that the server has only switched on', async () => {
    const page = (more) => form(`${EMPTY}<p class="invalid-feedback ${more}">No.</p>`);
    expect((await send(page(''), TYPED, { body: page('d-block') })).errors).toEqual({
      email: 'No.',
    });
  });

  test('leaves no trace once the field is changed', async () => {
    const page = form('<input name="name" aria-describedby="help">');
    await send(page, { name: 'Kim' }, { body: form(list('errorlist', 'One.', 'Two.') + name()) });
    await type($('input'), 'Jo');
    expect($('form').innerHTML).toBe(
      '<input name="name" aria-describedby="help"><button>Join</button>',
    );
  });

  test('is read from the row that was sent', async () => {
    const row = (id, more = '') =>
      form(`<input type="hidden" name="id" value="${id}"><input name="n">${more}`);
    const body = row(1) + row(2, '<b class="error">Sold out.</b>');
    expect((await send(row(2), { n: '3' }, { body })).errors).toEqual({ n: 'Sold out.' });
    expect((await send(row(1), { n: '3' }, { body })).done).toBe(true);
  });

  test('brings the token for the next try', async () => {
    const page = (token) =>
      form(`<input type="hidden" name="csrf_token" value="${token}">${EMPTY}`);
    await send(page('old'), TYPED, { body: `<p class="error">No.</p>${page('new')}` });
    expect($('[name=csrf_token]').value).toBe('new');
  });

  test('of WordPress, as JSON with status 200', async () => {
    const body = { code: 'wp_die', message: 'Too fast.', data: { status: 200 } };
    expect(await send(form(EMPTY), TYPED, { body })).toMatchObject({
      done: false,
      error: { body },
    });
  });
});

describe('a success', () => {
  const OWN = `<p class="error">Fields with * are needed.</p><span class="error">*</span>
    <p class="error" at-if="$form.error">Failed.</p><p class="error" at-show="$form.error">Failed!</p>
    <p role="alert" class="error" at-text="$form.errors.name">Sample</p><div class="invalid-feedback">Fill in.</div>`;

  // biome-ignore format: One reply on each line.
  test.each([
    ['Bootstrap', `<div class="alert alert-success" role="alert">Danke.</div>${form(EMPTY)}`],
    ['one box for all news', form(`<p id="errors" class="alert alert-success">Danke.</p>${EMPTY}`)],
    ['information', form(`<div class="alert alert-info">Schau in die Post.</div>${EMPTY}`)],
    ['a success inside an alert', form(`<div role="alert"><p class="success">Danke.</p></div>${EMPTY}`)],
    ['Tailwind', form(`<div role="alert" class="bg-green-100">Danke.</div>${EMPTY}<p class="peer-invalid:block">Fill in.</p>`)],
    ['a bare alert that thanks', form(`<div role="alert">Thank you!</div>${EMPTY}`)],
    ['Rails', `<p id="notice" role="alert">Danke.</p><p class="alert"></p>${form(EMPTY)}`],
    ['WooCommerce', `<div class="woocommerce-message" role="alert">Danke.</div>${form(EMPTY)}`],
    ['Contact Form 7', `<div role="alert">Danke.</div>${form(`${EMPTY}<div class="wpcf7-response-output">Danke.</div>`, 'class="wpcf7-form sent"')}`],
    ['a success and a warning', `<p class="alert alert-success">Danke.</p><p class="alert alert-warning">Trial ends.</p>${form(EMPTY)}`],
    ['empty and hidden marks', form(`${list('errorlist', '')}<p class="error" hidden>No.</p><div class="d-none"><p class="error">No.</p></div><noscript><p class="error">No.</p></noscript><input name="name" aria-invalid="false"><input name="email" class="no-error">`)],
    ['a button that deletes', form(`${EMPTY}<a class="text-danger">Remove</a><button class="btn-danger">Delete</button>`)],
    ['a post about errors', `<article class="tag-error"><p class="error">It fails.</p></article><pre class="error">Oops</pre><span class="badge bg-danger">New</span>${form(EMPTY)}`],
    ['an error in another form', `${form(EMPTY)}<form action="/search"><input name="q" aria-invalid="true"><p class="error">No.</p></form>`],
    ['the next step', '<form action="/join"><p class="error">Needed.</p><input name="street"></form>'],
    ['a page with no form', '<h1>Thanks</h1><p class="alert alert-warning">Closed on Monday.</p>'],
    ["a notice on the thank-you page", `<p class="alert alert-warning">Closed on Monday.</p>${form(EMPTY)}`, '/thanks'],
    ["the page's own marks", form(OWN + EMPTY), undefined, form(OWN + EMPTY)],
  ])('%s', async (_, body, at, page = form(EMPTY)) => {
    expect(await send(page, TYPED, { body, at })).toMatchObject({ done: true, printed: [], left: [] });
  });

  test("with the page's own marks, in a form that comes back filled in", async () => {
    expect((await send(form(OWN + EMPTY), TYPED, { body: form(OWN + FILLED) })).done).toBe(true);
  });

  test('with an alert that the visitor has closed', async () => {
    const alert =
      '<p class="alert alert-warning" at-on="submit document: $el.remove()">Cookies.</p>';
    const seen = await send(alert + form(EMPTY), TYPED, { body: alert + form(EMPTY) });
    expect(seen.done).toBe(true);
  });

  test('leaves what comes back filled in', async () => {
    const page = form(`${EMPTY}<input type="password" name="secret">`);
    const typed = { ...TYPED, secret: 'x' };
    const all = await send(page, typed, { body: form(FILLED) });
    expect(all).toMatchObject({ done: true, left: ['name', 'email', 'secret'] });
    const some = await send(page, typed, { body: form(`${name()}<input name="email">`) });
    expect(some).toMatchObject({ done: true, left: ['name'] });
  });
});

describe('a redirect', () => {
  const login = (label = 'Log in') =>
    `<form method="post"><input name="user"><input type="password" name="password"><button>${label}</button></form>`;
  const LOGIN = `<title>Log in</title>${login()}`;
  const to = (action, fields = EMPTY) => form(fields).replace('/join', action);
  const PASSWORD = '<input type="password" name="password">';

  // biome-ignore format: One reply on each line.
  test.each([
    ['Django', '/accounts/login/?next=/join', LOGIN],
    ['Devise', '/users/sign_in', `<p class="alert">You need to sign in.</p>${login()}`],
    ['WordPress', '/wp-login.php?redirect_to=%2F', login()],
    ['another language', '/anmelden', `${login('Anmelden')}<h1>Anmelden</h1>`],
    ['any address', '/index.php', `<h1>Welcome back</h1>${login('Go')}`],
    ['a green page', '/login', `<div class="bg-green-500 text-success">Tea</div>${LOGIN}`],
    ['a link by email', '/login', '<form><input name="address"></form>'],
    ['JSON', '/login', { next: '/' }],
    ['a form to change the password', '/login?next=%2Fpassword', LOGIN, to('/password', PASSWORD + PASSWORD)],
    ['a form that asks for the password', '/login', LOGIN, to('/account/delete', PASSWORD)],
    ['a profile', '/login', LOGIN, to('/profile', EMPTY + PASSWORD)],
    ['a form to register for an event', '/login', LOGIN, to('/events/3/register')],
    ['the login form itself', '/login?error', LOGIN, to('/login', `<input name="user">${PASSWORD}`)],
  ])('to log in fails: %s', async (_, at, body, page = form(EMPTY)) => {
    const { done, error } = await send(page, {}, { body, at });
    expect([done, error?.url]).toEqual([false, new URL(at, location).href]);
  });

  // biome-ignore format: One reply on each line.
  test.each([
    ['a login box in the header', '/danke', `<header>${login()}</header><h1>Danke</h1>`],
    ['a login box before the heading', '/danke', `<div>${login()}</div><h1>Danke</h1>`],
    ['a login box in a sidebar', '/danke', `<h1>Danke</h1><aside><h2>Log in</h2>${login()}</aside>`],
    ['a login box below the thanks', '/next', `<h1>Thank you</h1>${login()}`],
    ['a page to choose a password', '/welcome', `<h1>Hi</h1><form>${PASSWORD}${PASSWORD}</form>`],
    ['a post about logging in', '/blog/how-to-login', '<h1>How to log in</h1>'],
    ['signing up', '/login', LOGIN, to('/users', `<input name="user">${PASSWORD}`)],
    ['signing up with no password', '/login', LOGIN, to('/accounts/signup/')],
    ['logging out', '/login?next=/', LOGIN, to('/logout', '')],
    ['logging out by a button', '/login', LOGIN, to('/', '').replace('Join', 'Sign out')],
    ['asking for a new password', '/login', LOGIN, to('/forgot-password')],
    ['setting a new password', '/login', LOGIN, to('/r/abc', PASSWORD + PASSWORD)],
    ['settings that ask for the password', '/me', `<h1>Join</h1>${to('/me', EMPTY + PASSWORD)}`, to('/me', EMPTY + PASSWORD)],
    ['a page with a protected post', '/post', `<h1>Tea</h1><form>${PASSWORD}</form>`],
    ['a login page that tells of the success', '/login', `<p class="alert alert-success">Willkommen.</p>${LOGIN}`],
    ['logging in', '/home', '<h1>Home</h1>', to('/login', `<input name="user">${PASSWORD}`)],
  ])('is a success: %s', async (_, at, body, page = form(EMPTY)) => {
    expect(await send(page, {}, { body, at })).toMatchObject({ done: true, error: undefined });
  });
});
