// Fits TypeDoc's pages into the site, and mends what axe finds in its default theme.
import { Converter, PageEvent, ReflectionKind } from 'typedoc';

/** Each entry point, by the name that it is imported by. */
const MODULES = { index: 'attune', worker: 'attune/worker' };

const VALUES = ReflectionKind.Class | ReflectionKind.Function | ReflectionKind.Variable;

const MENDS = [
  ['<div class="col-content">', '<div class="col-content" role="main">'],
  ['<div class="col-sidebar">', '<div class="col-sidebar" role="complementary">'],
  ['<pre>', '<pre tabindex="0">'],
  // A link inside a summary is a control inside a control.
  [/<summary\b.*?<\/summary>/gs, (summary) => summary.replace(/<a [^>]*"Permalink".*?<\/a>/gs, '')],
];

/** The theme picks headings by their size. This gives each the level of its place in the outline. */
function levelHeadings(html) {
  const above = [];
  return html.replace(/<h([1-6])\b/g, (tag, size) => {
    while (above.at(-1) >= size) above.pop();
    return `${tag} aria-level="${above.push(size)}"`;
  });
}

/** Stands in for the theme's menu, which a script builds from links inside summaries. */
function menu({ project, model }, router) {
  const link = (target) => {
    const current = target === model ? ' class="current" aria-current="page"' : '';
    return `<a href="${router.relativeUrl(model, target)}"${current}>${target.name}</a>`;
  };
  const group = (module) => {
    const values = module.children
      .filter((child) => child.kindOf(VALUES))
      .sort((a, b) => a.name.localeCompare(b.name));
    return `${link(module)}<ul>${values.map((value) => `<li>${link(value)}</li>`).join('')}</ul>`;
  };
  return `<nav class="tsd-navigation" aria-label="Exports">${project.children.map(group).join('')}</nav>`;
}

function fitIntoSite(page, router) {
  const { contents, url } = page;
  const up = '../'.repeat(url.split('/').length);
  const links = `<a href="${up}">Home</a><a href="${up}manual/">Manual</a>`;
  const html = contents
    .replace('</head>', `<link rel="icon" href="${up}assets/icon.svg">$&`)
    .replace(/(?<=<div class="site-menu">)\s*<nav.*?<\/nav>/s, () => menu(page, router))
    .replace('<div id="tsd-toolbar-links">', `$&${links}`);
  return levelHeadings(MENDS.reduce((text, mend) => text.replaceAll(...mend), html));
}

export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = MODULES[module.name] ?? module.name;
  });
  renderer.on(PageEvent.END, (page) => {
    page.contents = fitIntoSite(page, renderer.router);
  });
}
