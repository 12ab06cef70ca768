const TABLE = ['table', 'heap'];

/** The library that all ratios are taken against. */
export const BASELINE = 'hand-written';

/**
 * Who is measured, by the name of their file in libraries/, and in which groups of cases. Stimulus
 * renders no lists, and Solid and lit-html do not attach to existing HTML. `script` is the file of
 * an npm package that a script tag would load, and `startedBy` the attribute that starts it.
 * `release` is the commit of an earlier Attune.
 */
export const CONTENDERS = {
  [BASELINE]: { title: 'Hand-written', groups: ['visit', 'site', ...TABLE, 'swapped'] },
  'attune-built': { title: 'Attune, built', groups: ['site'] },
  'attune-fitted': { title: 'Attune, fitted', groups: ['visit'] },
  'attune-core': { title: 'Attune, core', groups: ['visit'] },
  attune: {
    title: 'Attune',
    groups: ['visit', ...TABLE, 'swapped', 'scaling', 'one-row', 'code'],
  },
  'attune-before': { title: 'Attune at 2da295d', release: '2da295d', groups: ['code'] },
  'attune-list': { title: 'Attune, List', groups: [...TABLE, 'one-row'] },
  'attune-html': { title: 'Attune, html', groups: TABLE },
  solid: { title: 'Solid', npm: 'solid-js', groups: TABLE },
  'lit-html': { title: 'lit-html', npm: 'lit-html', script: 'lit-html.js', groups: TABLE },
  sprae: {
    title: 'sprae',
    npm: 'sprae',
    script: 'dist/sprae.umd.js',
    startedBy: 'data-start',
    groups: ['visit', ...TABLE, 'swapped'],
  },
  'petite-vue': {
    title: 'petite-vue',
    npm: 'petite-vue',
    script: 'dist/petite-vue.iife.js',
    startedBy: 'init',
    groups: ['visit', ...TABLE, 'swapped'],
  },
  alpine: {
    title: 'Alpine',
    npm: 'alpinejs',
    script: 'dist/cdn.min.js',
    groups: ['visit', 'site', ...TABLE, 'swapped'],
  },
  stimulus: {
    title: 'Stimulus',
    npm: '@hotwired/stimulus',
    script: 'dist/stimulus.js',
    groups: ['swapped'],
  },
};

/** Whether a contender is one of the ways to write Attune. */
export const isAttune = (name) => name.startsWith('attune');
