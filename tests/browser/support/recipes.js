// Opens the very blocks of docs/recipes.md, under the strict policy.
import { expectAccessible } from './axe.js';
import { exampleOf } from './doc-page.js';
import { test as base, expect } from './index.js';

export const STYLESHEET = '<link rel="stylesheet" href="/site.css">';

export const test = base.extend({
  /** Serves a recipe's CSS and files, and gives its HTML. */
  recipe: ({ server }, use) =>
    use((heading) => {
      const { example, files } = exampleOf('recipes', heading);
      expect(example.scripts).toEqual([]);
      server.route('/site.css', example.styles.join('\n'));
      for (const [path, text] of files) server.route(`/${path}`, text);
      return example.html;
    }),
  example: ({ open, recipe }, use) =>
    use((heading, edit = (html) => html, csp = true) =>
      open(edit(recipe(heading)), { head: STYLESHEET, csp }),
    ),
});

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A recipe is a piece of a page, so the rules about a whole page's outline do not apply. */
export const expectAccessiblePiece = (page) => expectAccessible(page, 'body > *');
