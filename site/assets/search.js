// The search in the site's header. Its markup is in site/src/layout.html.
import { find, indexSections, wordsOf } from './ranking.js';

const MANUAL = new URL('../manual/', import.meta.url);
const EXCERPT = { before: 40, length: 150 };

function excerptOf(text, word) {
  const lead = text.toLowerCase().indexOf(word) - EXCERPT.before;
  const start = lead > 0 ? text.lastIndexOf(' ', lead) + 1 : 0;
  return (start ? '…' : '') + text.slice(start, start + EXCERPT.length);
}

async function loadSections(path) {
  const reply = await fetch(new URL(path, MANUAL));
  return reply.json();
}

async function loadIndex() {
  const lists = await Promise.all([
    loadSections('search.json'),
    // `npm start` serves the manual before the reference is there.
    loadSections('../api/search.json').catch(() => []),
  ]);
  return indexSections(lists.flat());
}

const activeOption = () => document.querySelector('#search-results [aria-selected="true"]');

const manualSearch = () => ({
  shortcutName: /Mac|iP/.test(navigator.platform) ? '⌘ K' : 'Ctrl K',
  query: '',
  active: 0,
  index: null,
  hasFailed: false,

  get results() {
    const [word] = wordsOf(this.query);
    return find(Attune.raw(this.index) ?? [], this.query).map(({ page, heading, href, text }) => ({
      page,
      heading,
      url: new URL(href, MANUAL).href,
      excerpt: excerptOf(text, word),
    }));
  },

  get status() {
    if (this.hasFailed) return 'The search could not be loaded. Close it and try again.';
    if (!this.query.trim()) return 'Try “modal”, “x-for”, or the words of an error.';
    if (!this.index) return 'Loading…';
    return this.results.length
      ? '↑ ↓ to choose, Enter to open'
      : `Nothing found for “${this.query}”.`;
  },

  async open(dialog) {
    dialog.showModal();
    dialog.querySelector('input').select();
    this.hasFailed = false;
    try {
      this.index ??= await loadIndex();
    } catch {
      this.hasFailed = true;
    }
  },

  move(step) {
    const { length } = this.results;
    this.active = length && (this.active + step + length) % length;
    Attune.Q.flush();
    activeOption()?.scrollIntoView({ block: 'nearest' });
  },

  choose: () => activeOption()?.click(),
});

Attune.provide({ manualSearch });
