/** The manual's pages in reading order, by the names of their files in docs/. */
const GROUPS = {
  Start: 'tutorial install dev publish recipes',
  'A page': 'directives state bindings events lists forms transitions shortcuts expressions',
  'A whole site':
    'mock-up-to-site bootstrap-studio-and-pinegrow includes site-from-data router storage components',
  'With other tools': 'with-a-server static-site-generators htmx from-alpine other-libraries',
  JavaScript: 'signals lifecycle app data model views workers queue',
  Reference: 'errors cli security performance storage-format architecture',
};

/** Sorts pages into `{ title, pages }` groups. A page that is not listed above goes last. */
export function groupPages(pages) {
  const rest = new Set(pages);
  const take = (name) => pages.filter((page) => page.name === name && rest.delete(page));
  const groups = Object.entries(GROUPS).map(([title, names]) => ({
    title,
    pages: names.split(' ').flatMap(take),
  }));
  groups.at(-1).pages.push(...rest);
  return groups.filter((group) => group.pages.length);
}
