import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from '../shell.js';
import { escapeHtml } from './highlight.js';

const SECTIONS = {
  'manual/': 'Manual',
  'examples/': 'Examples',
  'playground/': 'Playground',
  'api/': 'API',
};

/** The text of a file in site/src/. */
export const readSource = (name) => readFileSync(join(root, 'site/src', name), 'utf8');

/** Puts values into the `{{ name }}` holes of a file in site/src/. */
export function fill(name, values) {
  return readSource(name).replace(/\{\{ ([\w -]+) \}\}/g, (_hole, key) => {
    if (!Object.hasOwn(values, key))
      throw new Error(`site/src/${name}: nothing fills {{ ${key} }}.`);
    return values[key];
  });
}

/** A whole page in the folder `section`. `up` leads to the site's root, so any base path will do. */
export function layout({
  section = '',
  up = section ? '../' : './',
  title,
  description,
  head = '',
  body,
}) {
  const link = ([path, label]) =>
    `<a href="${up}${path}"${path === section ? ' aria-current="true"' : ''}>${label}</a>`;
  return fill('layout.html', {
    up,
    title: escapeHtml(section ? `${title} · Attune` : title),
    description: escapeHtml(description),
    sections: Object.entries(SECTIONS).map(link).join(''),
    version: readJson('package.json').version,
    head,
    body,
  });
}
