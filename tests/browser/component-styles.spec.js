import { expect, test } from './support/index.js';
import { startServer } from './support/server.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];
const BLACK = 'rgb(0, 0, 0)';

const stylesOf = (locator, name = 'color') =>
  locator.evaluateAll((all, name) => all.map((one) => getComputedStyle(one)[name]), name);
const requestsFor = (server, path) => server.requests.filter((request) => request.path === path);

/** Defines `x-note`, which shows four elements. */
const defineNote = (page, styles) =>
  page.evaluate(async (styles) => {
    const { html, Q, WebComponent } = Attune;
    const onConnected = () => html`<b>b</b><i>i</i><u>u</u><s class="btn btn-primary">s</s>`;
    new WebComponent({ tagName: 'x-note', styles, onConnected });
    await Q.idle();
  }, styles);

test("a site's Bootstrap reaches all components by one request, below their own styles", async ({
  open,
  page,
  server,
  idle,
}) => {
  const path = '/node_modules/bootstrap/dist/css/bootstrap.min.css';
  await open('<x-note></x-note><x-note></x-note>', { csp: true });
  await defineNote(page, '.btn { color: red; transition: none }');
  await page.evaluate((url) => void new Attune.App({ webComponentGlobalStyles: url }), path);
  await idle();
  expect(await stylesOf(page.locator('s'), 'backgroundColor')).toEqual(
    Array(2).fill('rgb(13, 110, 253)'),
  );
  expect(await stylesOf(page.locator('s'))).toEqual([RED, RED]);
  expect(requestsFor(server, path)).toHaveLength(1);
});

test('a sheet keeps its place in the list, and its URLs lead from where it is', async ({
  open,
  page,
  server,
}) => {
  server.route('/old.css', '', { status: 302, headers: { location: '/css/note.css' } });
  server.route('/css/note.css', 'b, i { color: green; background: url(dot.svg) }');
  server.route('/css/dot.svg', '<svg xmlns="http://www.w3.org/2000/svg" />');
  await open('<x-note></x-note>');
  await defineNote(page, ['b { color: red }', 'old.css', 'i { color: blue }']);
  expect(await stylesOf(page.locator('b, i'))).toEqual([GREEN, BLUE]);
  expect(await stylesOf(page.locator('b'), 'backgroundImage')).toEqual([
    `url("${server.url('/css/dot.svg')}")`,
  ]);
});

test('@import applies at any depth, with its layer and conditions', async ({
  open,
  page,
  server,
}) => {
  server.route('/css/a.css', '@charset "utf-8"; @import url(b.css); i { color: green }');
  server.route('/css/b.css', '@import "a.css"; b, i { color: blue }');
  server.route('/layered.css', ':host u { color: red }');
  server.route('/never.css', 's { color: red }');
  await open(`<x-note></x-note><template at-component="x-note"><style>
    /* @import "commented.css"; */
    @import 'css/a.css' supports((display: grid) and (color: rgb(0 0 0))) screen;
    @import url("layered.css") layer(base);
    @import "never.css" print;
    @import "never.css" supports(display: nonsense);
    u { color: green }
    @import "too-late.css";
  </style><b>b</b><i>i</i><u>u</u><s>s</s></template>`);
  expect(await stylesOf(page.locator('b, i, u, s'))).toEqual([BLUE, GREEN, GREEN, BLACK]);
});

test('a <style media> applies only to that medium, also what it imports', async ({
  open,
  page,
  server,
}) => {
  server.route('/paper.css', 'i { color: blue }');
  await open(`<x-note></x-note><template at-component="x-note">
    <style>b { color: green }</style>
    <style media="print">@import "paper.css"; b { color: red }</style><b>b</b><i>i</i></template>`);
  expect(await stylesOf(page.locator('b, i'))).toEqual([GREEN, BLACK]);
  await page.emulateMedia({ media: 'print' });
  expect(await stylesOf(page.locator('b, i'))).toEqual([RED, BLUE]);
});

test('a sheet on a server with no CORS applies too', async ({ open, page }) => {
  const other = await startServer();
  other.route('/far.css', 'b { color: green }');
  await open('<x-note></x-note><x-note></x-note>');
  await defineNote(page, other.url('/far.css'));
  expect(await stylesOf(page.locator('b'))).toEqual([GREEN, GREEN]);
  await other.close();
});

test('a missing sheet is reported once, and the other styles apply', async ({
  open,
  page,
  server,
  errors,
}) => {
  server.route('/page.css', '<p>Home</p>', { headers: { 'content-type': 'text/html' } });
  await open('<x-note></x-note><x-note></x-note>');
  await defineNote(page, ['missing.css', 'page.css', 'b { color: red }']);
  expect((await errors.take(2)).map(({ message }) => message).sort()).toEqual(
    ['/missing.css', '/page.css'].map(
      (path) => `Attune: The style sheet ${server.url(path)} did not load. Check its URL.`,
    ),
  );
  expect(await stylesOf(page.locator('b'))).toEqual([RED, RED]);
});
