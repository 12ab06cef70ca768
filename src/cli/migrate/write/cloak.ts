import { textOf } from '../../tree.js';
import type { Plan } from '../plan.js';
import { directiveOf, type Page } from '../read/page.js';
import type { TextFile } from '../read/text-file.js';

const SELECTOR = /\[\s*x-cloak\s*(=\s*(""|'')\s*)?\]/g;

/** Makes the rules that hide `[x-cloak]` hide `[at-cloak]`: in its place, or too if some stay. */
export function rewriteCloakRules({ site, conversions, kept }: Plan): void {
  const converted = new Set(conversions.flatMap(({ component }) => component.elements));
  const stays = (page: Page): boolean =>
    kept.some((component) => component.page === page) ||
    page.marked.some((element) => directiveOf(element, 'cloak') && !converted.has(element));
  const changes = (page: Page): boolean =>
    conversions.some(({ component }) => component.page === page);
  const mayHaveOthers = site.otherPages.some(({ text }) => text.includes('x-cloak'));
  for (const page of site.pages) {
    const companions = site.companionsOf(page);
    if (!companions.some(changes)) continue;
    const isShared =
      companions.some(stays) || (page.isTemplate && (mayHaveOthers || !site.isComplete));
    for (const {
      childNodes: [css],
    } of page.tags.filter(({ tagName }) => tagName === 'style')) {
      const location = css && textOf(css).includes('x-cloak') && css.sourceCodeLocation;
      if (location) rewrite(page, location.startOffset, location.endOffset, isShared);
    }
  }
  for (const style of new Set([
    ...site.pages.flatMap((page) => site.loadedBy(page).styles),
    ...site.loose.styles,
  ])) {
    const users = site.pages.filter(
      (page) => site.loose.styles.includes(style) || site.loadedBy(page).styles.includes(style),
    );
    const companions = users.flatMap((page) => site.companionsOf(page));
    if (companions.some(changes))
      rewrite(
        style,
        0,
        style.text.length,
        companions.some(stays) || mayHaveOthers || !site.isComplete,
      );
  }
}

function rewrite(file: TextFile, start: number, end: number, isShared: boolean): void {
  const css = file.text.slice(start, end);
  if (css.includes('[at-cloak]') || !file.isRewritable) return;
  for (const { 0: old, index } of css.matchAll(SELECTOR)) {
    const isWhole =
      /(^|[{},;]|\*\/)\s*$/.test(css.slice(Math.max(index - 200, 0), index)) &&
      /^\s*[,{]/.test(css.slice(index + old.length));
    const both = isWhole ? `${old}, [at-cloak]` : `:is(${old}, [at-cloak])`;
    file.changes.update(start + index, start + index + old.length, isShared ? both : '[at-cloak]');
  }
}
