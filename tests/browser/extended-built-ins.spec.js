// A prop of an extended built-in may start with "on", and is no handler for that.
import { expect, test } from './support/index.js';

const DEFINE = `import { WebComponent, h, html, render, tags } from 'attune';
  new WebComponent({
    tagName: 'x-friend',
    extends: 'li',
    props: { online: false, onset: '', once: null, onion: [] },
    onConnected: ({ props }) => html\`\${() => JSON.stringify(Object.values(props).map((prop) => prop.value))}\`,
  });
  const list = document.querySelector('ul');
  const props = { online: true, onset: 'noon', once: 'only', onion: ['red'] };`;

for (const [name, code] of [
  ['h()', `list.append(h('li', { is: 'x-friend', ...props }))`],
  ['tags, with the tag last', `list.append(tags.li({ ...props, is: 'x-friend' }))`],
  ['a view', 'render(html`<li is="x-friend" ${props}></li>`, list)'],
]) {
  test(`${name} sets such props`, async ({ open, page }) => {
    await open(`<ul></ul><script type="module">${DEFINE}${code}</script>`, { build: null });
    await expect(page.locator('li')).toHaveText('[true,"noon","only",["red"]]');
  });
}

test('text in a real handler is still refused', async ({ open, errors }) => {
  const code = `list.append(h('li', { is: 'x-friend', onclick: 'count++' }))`;
  await open(`<ul></ul><script type="module">${DEFINE}${code}</script>`, { build: null });
  expect((await errors.take(1))[0].message).toMatch(/must be a function|would run as code/);
});
