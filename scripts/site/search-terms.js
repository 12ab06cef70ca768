// What people call the things of the manual, in their own words and in Alpine's and Vue's.

/**
 * Under each page, a pattern for a heading and the terms that lead there. The empty pattern is the
 * top of the page, and so is one that no heading matches.
 */
const TERMS = {
  tutorial: { '': 'getting started, get started, quick start, beginner, hello world, counter' },
  install: { '': 'setup, download, cdn, npm, script tag, vite, bundler' },
  publish: {
    '': 'deploy, hosting, production, github pages, netlify',
    pick: 'which script, core script',
    smaller: 'fit, attune fit, tree shaking, bundle size, smaller script, minify',
    render: 'build, attune build, prerender, ssr, ssg, seo, server-side rendering, layout shift',
  },
  recipes: {
    accordion: 'accordion, faq, collapse, collapsible, expand, x-collapse',
    modal: 'modal, dialog, popup, confirm',
    lightbox: 'lightbox, gallery, image viewer',
    '^dropdown': 'dropdown, menu, click outside, click away',
    anchored: 'x-anchor, anchor positioning',
    hamburger: 'hamburger, burger, mobile menu, responsive navbar',
    tabs: 'tabs',
    toast: 'toast, notification, snackbar, flash message',
    contact: 'contact form',
    steps: 'wizard, multi-step form',
    upload: 'upload, upload image, image preview, file upload, progress bar',
    autosave: 'autosave',
    'card number': 'input mask, x-mask',
    '^cart': 'cart, basket, shopping cart',
    pagination: 'pagination, paging, pager',
    clipboard: 'clipboard, copy, copy button, copy to clipboard',
    shrinks: 'sticky header',
    valid: 'validation, validate',
    search: 'search, filter, filter a list, autocomplete, typeahead',
    category: 'category, category filter, filter by tag, select options from list',
    dark: 'dark mode, theme, theme switcher',
  },
  directives: { '': 'cheat sheet, all attributes', prefix: 'prefix, data attributes' },
  state: {
    '': 'state, variable, data, at-state, x-data, reactive, $data',
    computed: 'computed, derived, getter, formula, at-derived',
    json: 'fetch, ajax, api call, load json, loading, spinner, $fetch, $pending, $error',
    server: '$json, embedded json',
    store: 'store, global state, shared state, $store, Alpine.store, Alpine.data, pinia, vuex',
    'on load': `at-init, at-effect, at-ref, x-init, x-effect, x-ref, $refs, $el, $watch, watch, watcher,
      watchEffect, mounted, onMounted, $nextTick, nextTick, timer`,
    clipboard: `$copy, media query, breakpoint, responsive, $media, $viewport, window width,
      scroll position, resize, $id, x-id, unique id`,
  },
  expressions: { '': 'syntax, javascript subset, await, methods' },
  bindings: {
    text: 'at-text, at-html, x-text, x-html, v-text, v-html, innerHTML, interpolation, mustache',
    attributes: 'at-bind, x-bind, v-bind, :disabled, :href, :src, disabled, disable a button',
    class: 'at-class, :class, toggle class, add class, classList',
    style: 'at-style, :style, css variable',
    show: `at-show, at-if, at-else, at-cloak, x-show, x-if, x-cloak, v-show, v-if, v-else, v-else-if,
      v-cloak, if, else, conditional, toggle, show, hide, visibility`,
    portal: 'at-portal, x-teleport, teleport',
  },
  lists: {
    '': 'at-for, x-for, v-for, loop, for loop, repeat, foreach, each, iterate, array, table rows',
    sort: 'sort, order',
    key: 'at-key, :key',
    server: 'at-row, hydrate, hydration',
  },
  forms: {
    '': 'at-model, x-model, v-model, two-way binding, input',
    checkbox: 'checkbox, radio, select, textarea, slider',
    send: 'at-submit, $form, submit, post, formspree',
    modal: 'popover, details, tooltip',
  },
  events: {
    '': 'at-on, x-on, v-on, @click, click, onclick, listener, handler, hover',
    modifier: 'preventDefault, stopPropagation, throttle',
    'focus inside': 'at-trap, x-trap, focus trap',
    'move the focus': '$focus',
    view: 'x-intersect, infinite scroll, lazy load, load more, scroll reveal, IntersectionObserver',
  },
  transitions: { '': 'at-transition, x-transition, animation, animate, fade, slide' },
  signals: { '': 'signal, reactivity, observable' },
  lifecycle: {
    '': 'plugin, custom directive, Alpine.directive, onUnmounted, cleanup',
    names: 'magic, Alpine.magic',
  },
  router: {
    '': 'at-query, query string, url parameter, back button, history',
    catalogue: '$link',
    active: 'at-current, active link, current page, aria-current',
    address: '$location, $go, redirect, navigate',
    'single-page': 'spa, router, routing, vue router',
  },
  includes: {
    '': 'at-include, at-part, include, partial, layout, header, footer, navbar, import html',
  },
  'site-from-data': {
    '': 'at-page-for, $slug, slug, product pages, blog, dynamic routes',
    functions: 'at-build',
  },
  dev: { '': 'attune dev, dev server, live reload, hot reload', inspect: 'inspector, devtools' },
  'with-a-server': { '': 'csrf, django, laravel, rails, php' },
  shortcuts: { '': 'at-shortcut, hotkey, keybinding, command palette' },
  storage: {
    '': 'at-persist, $persist, persist, localStorage, sessionStorage, IndexedDB, save, remember, cookie',
  },
  workers: { '': 'web worker, thread, background task' },
  views: { '': 'jsx, render function, template literal, lit' },
  components: {
    '': 'at-component, component, web component, custom element, slot, v-slot, x-modelable, reuse',
    props: 'at-props, defineProps',
  },
  model: { '': 'rest, database, records, offline, optimistic update' },
  'static-site-generators': { '': 'eleventy, 11ty, jekyll, hugo, astro' },
  'from-alpine': { '': 'alpine, alpinejs, vue, petite-vue, migrate' },
  'other-libraries': { '': 'turbo, jquery, stimulus', drag: 'x-sort, drag and drop, sortable' },
  errors: { '': 'debug, troubleshooting, not working' },
  security: { '': 'csp, xss, sanitize', strangers: 'at-ignore, x-ignore, v-pre' },
  cli: { init: 'attune init', check: 'lint, linter, attune check' },
  performance: { '': 'benchmark, speed' },
};

/** Each `{ page, heading, terms }` of the table, where `heading` is a regular expression. */
export function searchTerms() {
  return Object.entries(TERMS).flatMap(([page, headings]) =>
    Object.entries(headings).map(([pattern, terms]) => ({
      page,
      heading: new RegExp(pattern, 'i'),
      terms: terms.split(/,\s+/),
    })),
  );
}
