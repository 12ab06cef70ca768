// TypeDoc writes what each page of the reference says. This puts it in the site's own layout.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Converter, PageEvent, ReflectionKind, RendererEvent } from 'typedoc';
import { escapeHtml } from './highlight.js';
import { layout } from './layout.js';
import { contentOf } from './reference-content.js';

/** Each entry point, by the name that it is imported by. */
const MODULES = { index: 'attune', worker: 'attune/worker' };

const VALUES = ReflectionKind.Class | ReflectionKind.Function | ReflectionKind.Variable;

function valuesOf(module) {
  return module.children
    .filter((child) => child.kindOf(VALUES))
    .sort((a, b) => a.name.localeCompare(b.name));
}

function summaryOf({ comment, signatures }) {
  const parts = (comment ?? signatures?.[0].comment)?.summary ?? [];
  return parts
    .map(({ text }) => text.replaceAll('`', ''))
    .join('')
    .replace(/\s+/g, ' ');
}

function menu({ project, model }, router) {
  const link = (target) => {
    const current = target === model ? ' aria-current="page"' : '';
    const label = target.kindOf(ReflectionKind.Module) ? 'Overview' : escapeHtml(target.name);
    return `<a href="${router.relativeUrl(model, target)}"${current}>${label}</a>`;
  };
  const item = (value) => `<li>${link(value)}</li>`;
  const group = (module) =>
    `<h2>${module.name}</h2><ul>${[module, ...valuesOf(module)].map(item).join('')}</ul>`;
  return `<nav id="all-pages" class="contents exports" aria-label="Exports">${project.children.map(group).join('\n')}</nav>`;
}

function inLayout(page, router) {
  const up = '../'.repeat(page.url.split('/').length);
  return layout({
    section: 'api/',
    up,
    title: page.model.name,
    description: summaryOf(page.model) || 'Every export of Attune, with its types and an example.',
    head: `<link rel="stylesheet" href="${up}assets/reference.css">`,
    body: `<div class="manual">
<main id="main" class="prose reference">
<p class="eyebrow">API <a href="#all-pages">All exports</a></p>
<div at-ignore>${contentOf(page.contents)}</div>
</main>
${menu(page, router)}
</div>`,
  });
}

function searchEntries(project, router) {
  return project.children.flatMap(valuesOf).map((value) => ({
    page: 'API',
    heading: value.name,
    href: `../api/${router.getFullUrl(value)}`,
    text: summaryOf(value),
  }));
}

export function load({ converter, renderer }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = MODULES[module.name] ?? module.name;
    // TypeDoc's name for a parameter that the function takes apart.
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name === '__namedParameters') parameter.name = 'options';
    }
    // It lists every attribute of every tag, for the compiler and for no reader.
    const interfaces = project.getReflectionsByKind(ReflectionKind.Interface);
    project.removeReflection(interfaces.find(({ name }) => name === 'IntrinsicElements'));
  });
  renderer.on(PageEvent.END, (page) => {
    page.contents = inLayout(page, renderer.router);
  });
  const last = -1000;
  renderer.on(
    RendererEvent.END,
    ({ project, outputDirectory }) => {
      const entries = searchEntries(project, renderer.router);
      writeFileSync(join(outputDirectory, 'search.json'), JSON.stringify(entries));
      // The theme's own styles and scripts, which no page loads.
      rmSync(join(outputDirectory, 'assets'), { recursive: true, force: true });
    },
    last,
  );
}
