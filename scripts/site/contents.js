/** The manual's pages in reading order, by the names of their files in docs/. */
const GROUPS = {
  Start: 'tutorial install recipes publish',
  Markup: 'directives state expressions bindings lists forms events transitions',
  JavaScript: 'signals lifecycle queue app',
  'Page services': 'router includes shortcuts storage workers data',
  Components: 'views components model',
  Guides: 'bootstrap-studio-and-pinegrow static-site-generators htmx from-alpine other-libraries',
  Reference: 'errors security performance cli storage-format architecture',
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
