import { expect, test } from './support/index.js';

// With no CSP, so that only Attune's own rules stand between the text and the browser.
const MARKUP =
  '<img src="/none" onerror="top.ran = true"><b at-init="$el.title = 1" at-on="click: 0">b</b>';
const URLS = ['javascript:top.ran = true', ' \tJava\nScript:top.ran = true'];

/** Each way of writing one target of `<tag>`, as a function in the page. */
const WAYS = {
  reflection: (tag, target, value) => {
    new Attune.Let(value, 'the-value');
    stage.innerHTML = `<${tag} the-value="${target}"></${tag}>`;
  },
  'a For row': (tag, target, value) => {
    new Attune.For({ listInstance: new Attune.List([{ theValue: value }]), attr: 'the-list' });
    stage.innerHTML = `<div the-list><${tag} the-value="${target}"></${tag}></div>`;
  },
  'at-bind': (tag, target, value) => {
    Attune.provide({ value });
    stage.innerHTML = `<${tag} at-bind="${target}: value"></${tag}>`;
  },
  assignment: (tag, target, value) => {
    Attune.provide({ value });
    stage.innerHTML = `<${tag} at-init="$el['${target}'] = value"></${tag}>`;
  },
  'Object.assign': (tag, target, value) => {
    Attune.provide({ value });
    stage.innerHTML = `<${tag} at-init="Object.assign($el, { '${target}': value })"></${tag}>`;
  },
  setAttribute: (tag, target, value) => {
    Attune.provide({ value });
    stage.innerHTML = `<${tag} at-init="$el.setAttribute('${target}', value)"></${tag}>`;
  },
};

const REFUSED = [
  ...URLS.map((url) => ['a', 'href', url, 'javascript:']),
  ['iframe', 'src', URLS[0], 'javascript:'],
  ['form', 'action', URLS[0], 'javascript:'],
  ['button', 'formAction', URLS[0], 'javascript:'],
  ['object', 'data', URLS[0], 'javascript:'],
  ['button', 'onclick', 'top.ran = true', 'would run as code'],
  ['script', 'textContent', 'top.ran = true', /script/i],
  ['script', 'src', '/ran.js', /script/i],
];

for (const [way, write] of Object.entries(WAYS)) {
  async function attempt({ open, page, idle }, ...args) {
    await open('<div id="stage"></div>');
    await page.evaluate(`(${write})(...${JSON.stringify(args)})`);
    await idle();
  }

  test(`${way} refuses what would run as code`, async ({ open, page, idle, errors }) => {
    for (const [tag, target, value, cause] of REFUSED) {
      await attempt({ open, page, idle }, tag, target, value);
      const reports = await errors.take(1);
      expect(
        reports.map(({ error }) => error),
        `${tag} ${target}`,
      ).toEqual([expect.stringMatching(cause)]);
      const written = await page
        .locator(`#stage ${tag}`)
        .evaluate((element, name) => element.getAttribute(name) || element.textContent, target);
      expect(written).toBe('');
    }
  });

  test(`${way} never takes a string for markup`, async ({ open, page, idle, errors }) => {
    const isExpression = !/reflection|row|bind/.test(way);
    for (const [tag, target] of [
      ['p', 'innerHTML'],
      ['p', 'outerHTML'],
      ['iframe', 'srcdoc'],
    ]) {
      await attempt({ open, page, idle }, tag, target, MARKUP);
      const body =
        tag === 'iframe' ? page.frameLocator('iframe').locator('body') : page.locator('#stage');
      await expect(body).toHaveText(isExpression ? '' : MARKUP);
      await expect(body.locator('img')).toHaveCount(0);
      expect(await errors.take(+isExpression)).toHaveLength(+isExpression);
    }
  });

  test(`${way} lets an ordinary URL through`, async ({ open, page, idle }) => {
    await attempt({ open, page, idle }, 'a', 'href', '/learn?about=javascript:void');
    await expect(page.locator('a')).toHaveAttribute('href', '/learn?about=javascript:void');
  });
}

test("users' text stays text, and unsafe HTML stays unbound, also in a copy of the page", async ({
  open,
  page,
  idle,
}) => {
  const harmless = MARKUP.replace(/<img.*?>/, '');
  await open(`<script type="application/json" id="data">${JSON.stringify({ text: MARKUP, harmless })}</script>
    <main at-state="$json('#data')"><p at-text="text"></p><p at-html="text"></p>
    <div at-html="unsafeHTML(harmless)"></div><div><i at-bind="outerHTML: unsafeHTML(harmless)"></i></div><div at-ignore>${harmless}</div></main>`);
  for (let copies = 0; copies < 2; copies++) {
    await expect(page.locator('p')).toHaveText([MARKUP, MARKUP]);
    await expect(page.locator('b:not([title])')).toHaveCount(3);
    await page.locator('main').evaluate((main) => main.replaceWith(main.cloneNode(true)));
    await idle();
  }
});

test('a forged marker under at-ignore stays a comment', async ({ open, page }) => {
  await open(
    '<div at-ignore><!--attune:%3Cb%3E--><!--/attune--></div><p><!--attune:%3Ci%3E--><!--/attune--></p>',
  );
  await expect(page.locator('i')).toHaveCount(1);
  await expect(page.locator('b')).toHaveCount(0);
});

test('an SVG link cannot be given a javascript: URL', async ({ open, errors }) => {
  await open(`<svg at-state="{ url: 'javascript:0' }"><a at-bind="xlink:href: url"></a><a at-init="$el.href.baseVal = url"></a>
    <a><animate attributeName="href" at-bind="values: '/a;' + url"/></a></svg>`);
  expect((await errors.take(3)).map(({ error }) => error)).toEqual(
    Array(3).fill(expect.stringContaining('javascript:')),
  );
});

const OUT_OF_REACH = [
  'window',
  'document',
  'globalThis',
  'Function',
  'eval',
  'new Image()',
  "''.constructor",
  "[]['con' + 'structor']",
  "[][['constructor']]",
  '(() => 0).constructor',
  '({}).__proto__',
  '({}).__proto__ = null',
  "({})['__proto__'].x = 1",
  'Date.prototype',
  "({}).__lookupGetter__('__proto__')",
  'Object.getPrototypeOf({})',
  "Object.assign({}, JSON.parse('{\\x22__proto__\\x22: {}}'))",
  'Math.max = 0',
  'delete JSON.parse',
  '[].push.x = 0',
  '$el.ownerDocument',
  '$el.getRootNode()',
  '$el.parentNode.parentNode.parentNode',
  '$event.view',
  '$event.composedPath().at(-1)',
  '$event.composedPath().map((node) => node)',
  '[...$event.composedPath()]',
  '$event.composedPath().map(Object.values)',
  '$refs.frame.contentWindow',
  '$refs.frame.contentDocument',
  "$el.parentNode.querySelector('script')",
  '$el.attributes',
  "$el.getAttributeNode('at-on')",
  '$el.insertAdjacentHTML',
  '$el.setHTMLUnsafe',
  "$el.setAttributeNS(null, 'onclick', '0')",
  "$el.setAttribute.call($el, 'ONCLICK', '0')",
  "$el.setAttribute('onclick', () => 0)",
  "$el.attachShadow({ mode: 'open' }).innerHTML = 'x'",
  "$el.innerHTML += 'x'",
  "$refs.link.protocol = 'javascript'",
  "$refs.link.href = ['javascript:0']",
  "setTimeout('0')",
];

test('an expression cannot reach or call its way around the rules', async ({
  open,
  page,
  errors,
}) => {
  const attempts = OUT_OF_REACH.map(
    (text, at) => `<p id="p${at}" at-on="click: got.push((${text}))">try</p>`,
  );
  await open(`${attempts.join('')}<p at-on="click: got.push($el.localName)">try</p>
    <iframe at-ref="frame"></iframe><a at-ref="link" href="x:0"></a>
    <script>document.addEventListener('attune:init', () => Attune.provide({ got: (window.got = []) }))</script>`);
  await page.locator('p').evaluateAll((all) => all.forEach((p) => void p.click()));
  const refused = (await errors.take()).map(({ element }) => element);
  expect(OUT_OF_REACH.filter((_text, at) => !refused.includes(`p#p${at}`))).toEqual([]);
  expect(await page.evaluate(() => got)).toEqual(['p']);
});
