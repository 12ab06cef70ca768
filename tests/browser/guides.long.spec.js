// What the guides say of cases that have no example of their own.
import { expect, test } from './support/index.js';

test('a $fetch in an included part starts from the open page', async ({ open, page, server }) => {
  server.route('/parts/top.html', `<p at-derived="of: $fetch('of.json')" at-text="of.name"></p>`);
  server.route('/parts/of.json', '{ "name": "The part" }');
  server.route('/of.json', '{ "name": "The page" }');
  await open('<header at-include="/parts/top.html"></header>');
  await expect(page.locator('p')).toHaveText('The page');
});
