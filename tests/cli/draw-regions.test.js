import { minify } from 'html-minifier-terser';
import { expect, test } from 'vitest';
import { writeOutRegions } from '../../src/cli/build/draw/regions.js';
import { provide, Q } from '../../src/entries/index.js';
import { $, $$, mount, owned, texts } from '../support/page.js';

const PAGES = {
  'a list': '<ul at-for="x in xs"><li at-text="x.id"></li><li>sample</li></ul>',
  'items with no id': '<ul at-for="x in xs.map(x => [x.id])"><li at-text="x[0]"></li></ul>',
  'repeated items': '<ul at-for="x in xs.map(x => x.id % 2)"><li at-text="x"></li></ul>',
  'a table': '<table><tbody at-for="x in xs"><tr><td at-text="x.id"></td></tr></tbody></table>',
  'a select': '<select at-for="x in xs"><option at-text="x.id"></option></select>',
  'an SVG': '<svg><g at-for="x in xs"><text at-text="x.id"></text></g></svg>',
  'rows of several nodes':
    '<p>(<template at-for="x in xs"><b at-text="x.id"></b>, <i at-if="on">and</i> </template>)</p>',
  'branches as rows':
    '<ul at-for="x in xs"><li at-if="x.id % 2" at-text="x.id"></li><li at-else>even</li></ul>',
  'nested lists':
    '<div at-for="x in xs"><template at-for="n in x.id"><b at-text="n + x.id"></b></template></div>',
  'a chain':
    '<p at-if="!on">off</p> <template at-else="xs[5]"><p>many</p></template> <p at-else at-text="xs.length"></p>',
  'a branch in a sentence': '<p>Hello <b at-if="!on">dear</b> friend</p>',
  'a guarded template': '<template at-if="on" at-for="x in xs"><b at-text="x.id"></b></template>',
  'a template with state':
    '<template at-if="on" at-state="{ n: 4 }"><b at-text="n"></b><i></i></template>',
  portals:
    '<aside></aside><p at-if="on"><template at-portal="aside"><b at-text="xs.length"></b></template></p>',
  "a server's rows": '<ul at-for="x in xs"><li at-row="2" at-text="x.id">2</li></ul>',
  'hostile keys': `<p><template at-for="x in ['-->', '%3C', '&quot;']"><b at-text="x"></b>.</template></p>`,
};

const firstState = () => ({ on: true, xs: [{ id: 1 }, { id: 2 }, { id: 3 }] });
const look = () => [$('main').textContent, $$('main *').map(({ localName }) => localName)];

async function build(html) {
  await mount(html);
  writeOutRegions(document.body);
  const built = document.body.innerHTML;
  await mount('');
  return built;
}

/** Puts a built page on, and gives the elements that it has before Attune has seen it. */
async function load(html) {
  document.body.innerHTML = html;
  const elements = $$('body *');
  await Q.idle();
  return elements;
}

test.each(Object.entries(PAGES))(
  '%s: adopted whole, and then as if never built',
  async (_, html) => {
    const state = owned(() => provide(firstState()));
    async function walk() {
      const looks = [look()];
      for (const change of [{ on: false, xs: [{ id: 4 }, { id: 1 }] }, { xs: [] }, firstState()]) {
        Object.assign(state, change);
        await Q.idle();
        looks.push(look());
      }
      return looks;
    }
    await mount(`<main>${html}</main>`);
    const plain = await walk();
    const built = await build(`<main>${html}</main>`);
    expect(built).not.toContain('<!--');
    expect(await build(built)).toBe(built);

    const elements = await load(await minify(built, { removeComments: true }));
    expect($$('body *').map((element) => elements.indexOf(element))).toEqual([...elements.keys()]);
    expect(await walk()).toEqual(plain);

    Object.assign(state, { on: false, xs: [{ id: 4 }, { id: 1 }] });
    await load(built);
    expect(look()).toEqual(plain[1]);
  },
);

test('a branch that is off keeps the spaces around it through a minifier', async () => {
  const state = owned(() => provide(firstState()));
  const built = await build(PAGES['a branch in a sentence']);
  await load(await minify(built, { collapseWhitespace: true }));
  state.on = false;
  await Q.idle();
  expect(texts('p')).toEqual(['Hello dear friend']);
});

test('drawn rows and branches stay until their variables come', async () => {
  const html = `${PAGES['branches as rows']}<p at-if="!on">off</p><p at-else>on</p>`;
  const built = await build(`<main at-state='${JSON.stringify(firstState())}'>${html}</main>`);
  Object.defineProperty(document, 'readyState', { value: 'interactive', configurable: true });
  const elements = await load(built.replace(/ at-state="[^"]*"/, ''));
  delete document.readyState;
  expect(texts('li, p')).toEqual(['1', 'even', '3', 'on']);
  const state = owned(() => provide(firstState()));
  await Q.idle();
  expect($$('body *').every((element) => elements.includes(element))).toBe(true);
  state.xs.shift();
  await Q.idle();
  expect(texts('li, p')).toEqual(['even', '3', 'on']);
});

test('markup that is ignored or unsafe cannot pose as a built region', async () => {
  const gap = [['attune:%3Cb at-text="1"%3E%3C/b%3E'], ['/attune']];
  const pose = `<i attune-drawn='${JSON.stringify({ before: gap, inside: gap })}'></i>`;
  owned(() => provide({ pose }));
  await mount(`<p at-ignore>${pose}</p><p at-html="unsafeHTML(pose)"></p>`);
  expect($$('i')).toHaveLength(2);
  expect($$('b')).toEqual([]);
});
