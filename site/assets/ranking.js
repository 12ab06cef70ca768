// Finds the sections of the site that answer a query, best first.
const MOST_RESULTS = 12;
const OPENING_WORDS = 25;
const FILLERS = new Set(['a', 'an', 'and', 'do', 'for', 'how', 'i', 'in', 'my', 'of', 'the', 'to']);

/** Lower case and singular, so that "Loops" meets "loop". `at-for` and `$el` stay whole. */
export function wordsOf(text) {
  const words = text.toLowerCase().match(/[$@:]?[\p{L}\p{N}][\p{L}\p{N}_$-]*/gu) ?? [];
  return words.map((word) => word.replace(/(?<=\w{2}[^s])s$/, ''));
}

/** Splits each section into words, once for all queries. */
export function indexSections(sections) {
  return sections.map((section) => {
    const terms = (section.terms ?? []).map(wordsOf);
    const text = wordsOf(section.text);
    return {
      section,
      phrases: terms.map((words) => words.join(' ')),
      terms: terms.flat(),
      heading: wordsOf(section.heading),
      page: wordsOf(section.page),
      opening: section.heading === section.page ? text.slice(0, OPENING_WORDS) : [],
      text,
    };
  });
}

/** How often a word occurs. Where it is only a part of a longer word, it counts for less. */
function countIn(words, word) {
  let count = 0;
  for (const other of words) {
    if (other === word) count += 1;
    else if (other.startsWith(word)) count += 0.5;
    else if (word.length > 2 && other.includes(word)) count += 0.2;
  }
  return count;
}

function scoreOfWord({ terms, heading, page, opening, text }, word) {
  const isIn = (words) => Math.min(countIn(words, word), 1);
  const inText = Math.min(countIn(text, word), 4);
  return 10 * isIn(heading) + 9 * isIn(terms) + 5 * isIn(opening) + 4 * isIn(page) + inText;
}

function scoreOf(entry, query) {
  const telling = query.filter((word) => !FILLERS.has(word));
  const words = telling.length > 0 ? telling : query;
  const scores = words.map((word) => scoreOfWord(entry, word));
  if (scores.includes(0)) return 0;

  const wordings = [query.join(' '), words.join(' ')];
  let score = scores.reduce((sum, next) => sum + next, 0);
  if (wordings.some((wording) => entry.phrases.includes(wording))) score += 100;
  else if (entry.phrases.some((phrase) => phrase.startsWith(wordings[0]))) score += 5;
  if (wordings.includes(entry.heading.join(' '))) score += 10;
  // These mention every word of their topic, and explain none.
  return /^(Errors|Edge cases|Details|Limits)$/.test(entry.section.heading) ? score / 2 : score;
}

/** The best sections of an index that have every telling word of the query. */
export function find(index, query) {
  const words = wordsOf(query);
  if (words.length === 0) return [];
  return index
    .map((entry) => ({ section: entry.section, score: scoreOf(entry, words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_RESULTS)
    .map(({ section }) => section);
}
