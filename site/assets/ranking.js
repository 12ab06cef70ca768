// Finds the sections of the site that answer a query, best first.
const MOST_RESULTS = 12;
const OPENING_WORDS = 25;
const FILLERS = new Set(['a', 'an', 'and', 'do', 'for', 'how', 'i', 'in', 'my', 'of', 'the', 'to']);

/** Attune's own words before a message: its name, the element and the attribute. */
const MESSAGE_START = /^.*?Attune: (<.*?>: )?/s;
/** An attribute of Attune, Alpine or Vue, before its argument, its modifiers or its value. */
const ATTRIBUTE = /^\s*(?:((?:at|x|v)-[\w-]+)[.:=]|([@:])\w)/;
const SIGNS = { '@': 'x-on', ':': 'x-bind' };

/** Lower case and singular, so that "Loops" meets "loop". `at-for` and `$el` stay whole. */
export function wordsOf(text) {
  const words = text.toLowerCase().match(/[$@:]?[\p{L}\p{N}][\p{L}\p{N}_$-]*/gu) ?? [];
  return words.map((word) => word.replace(/(?<=\w{2}[^s])s$/, ''));
}

const spaced = (text) => wordsOf(text).join(' ');

/** Splits each section into words, once for all queries. */
export function indexSections(sections) {
  return sections.map((section) => {
    const terms = (section.terms ?? []).map(wordsOf);
    const text = wordsOf(section.text);
    return {
      section,
      messages: (section.messages ?? []).map((message) => message.split('…').map(spaced)),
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

/** `share` is the part of the query's words that the section must have. */
function scoreOf(entry, query, share) {
  const telling = query.filter((word) => !FILLERS.has(word));
  const words = telling.length > 0 ? telling : query;
  const scores = words.map((word) => scoreOfWord(entry, word));
  if (scores.filter(Boolean).length < share * words.length) return 0;

  const wordings = [query.join(' '), words.join(' ')];
  let score = scores.reduce((sum, next) => sum + next, 0);
  if (wordings.some((wording) => entry.phrases.includes(wording))) score += 100;
  else if (entry.phrases.some((phrase) => phrase.startsWith(wordings[0]))) score += 5;
  if (wordings.includes(entry.heading.join(' '))) score += 10;
  // These mention every word of their topic, and explain none.
  return /^(Errors|Edge cases|Details|Limits)$/.test(entry.section.heading) ? score / 2 : score;
}

/** The length of the longest of a section's error messages that a text holds, but for its "…". */
function scoreOfMessage({ messages }, text) {
  const isIn = (piece) => text.includes(piece);
  const lengths = messages.map((pieces) => (pieces.every(isIn) ? pieces.join('').length : 0));
  return Math.max(0, ...lengths);
}

function ranked(index, score) {
  return index
    .map((entry) => ({ section: entry.section, score: score(entry) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);
}

/** The sections for the first reading of a query that finds any. Each is looser than the last. */
function findWords(index, query) {
  const [, name, sign] = ATTRIBUTE.exec(query) ?? [];
  const apart = wordsOf(query.replaceAll('-', ' '));
  const readings = [
    [wordsOf(name ?? ''), 1],
    [wordsOf(query), 1],
    [wordsOf(SIGNS[sign] ?? ''), 1],
    [apart, 1],
    [apart, 0.6],
  ];
  for (const [words, share] of readings) {
    const found = words.length > 0 ? ranked(index, (entry) => scoreOf(entry, words, share)) : [];
    if (found.length > 0) return found;
  }
  return [];
}

/** The best sections of an index. One that explains a pasted error message comes first. */
export function find(index, query) {
  const message = query.replace(MESSAGE_START, '');
  const text = spaced(message);
  const explained = ranked(index, (entry) => scoreOfMessage(entry, text));
  return [...new Set([...explained, ...findWords(index, message)])].slice(0, MOST_RESULTS);
}
