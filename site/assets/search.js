// The search in the site's header. Its markup is in site/src/layout.html.
const MANUAL = new URL('../manual/', import.meta.url);
const MOST_RESULTS = 12;
const OPENING = 120;
const EXCERPT = { before: 40, length: 150 };

/** How well a section answers a word. Its heading counts most, and then how its page opens. */
function scoreOf({ page, heading, text }, word) {
  const count = (field) => field.toLowerCase().split(word).length - 1;
  const opening = heading === page ? text.slice(0, OPENING) : '';
  const inText = Math.min(count(text), 5);
  return (count(heading) && 10) + (count(opening) && 8) + (count(page) && 4) + inText;
}

function excerptOf(text, word) {
  const lead = text.toLowerCase().indexOf(word) - EXCERPT.before;
  const start = lead > 0 ? text.lastIndexOf(' ', lead) + 1 : 0;
  return (start ? '…' : '') + text.slice(start, start + EXCERPT.length);
}

/** The sections that have every word of the query, best first. */
function find(sections, query) {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  return sections
    .map((section) => ({ section, scores: words.map((word) => scoreOf(section, word)) }))
    .filter(({ scores }) => scores.length && scores.every(Boolean))
    .map(({ section, scores }) => ({ ...section, score: scores.reduce((a, b) => a + b) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_RESULTS)
    .map(({ page, heading, href, text }) => ({
      page,
      heading,
      url: new URL(href, MANUAL).href,
      excerpt: excerptOf(text, words[0]),
    }));
}

const activeOption = () => document.querySelector('#search-results [aria-selected="true"]');

const manualSearch = () => ({
  shortcutName: /Mac|iP/.test(navigator.platform) ? '⌘ K' : 'Ctrl K',
  query: '',
  active: 0,
  sections: null,
  hasFailed: false,

  get results() {
    return find(Attune.raw(this.sections) ?? [], this.query);
  },

  get status() {
    if (this.hasFailed) return 'The search could not be loaded. Close it and try again.';
    if (!this.query.trim()) return 'Type a directive, a topic or an error message.';
    if (!this.sections) return 'Loading…';
    return this.results.length
      ? '↑ ↓ to choose, Enter to open'
      : `Nothing found for “${this.query}”.`;
  },

  async open(dialog) {
    dialog.showModal();
    dialog.querySelector('input').select();
    this.hasFailed = false;
    try {
      this.sections ??= await (await fetch(new URL('search.json', MANUAL))).json();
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
