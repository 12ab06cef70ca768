// Each markup example of the manual gets a page of its own, which runs in a frame below its code.
import { joinFiles, pageAround } from '../../site/playground/example-page.js';
import { bodyOf } from './doc-examples.js';
import { escapeHtml } from './highlight.js';

/** What keeps an example from running on a static host, and the line that says so. */
const OBSTACLES = [
  [/\b(EventSource|WebSocket)\(/, 'it needs a server that keeps a connection open.'],
  [/<script\b[^>]*\ssrc="(https?:)?\/\/(?![^"]*attune)/, 'it loads a script from another site.'],
];

/** Markup that draws nothing. */
const UNSEEN =
  /<!--[\s\S]*?-->|<(script|style|title)\b[\s\S]*?<\/\1>|<\/?(!doctype|html|head|body|meta|link|base)\b[^>]*>/gi;

/** What makes the frame's own script print a line: a log, a form that is sent, a link to a page. */
const PRINTS = /console\.log|at-submit|\bmethod\b|<form(?![^>]*prevent)|<a [^>]*href="(?![#?])/;

/** A frame hears the keys only while it has the focus. */
const SHORTCUTS = /at-shortcut|ShortCut/;

/** Why an example cannot be shown running, if it cannot. */
export function whyNotLive(example) {
  // The manual's scripts stand in its markup. Only a module that imports Attune stands alone.
  if (example.scripts.length > 0) return 'it needs a bundler.';
  const body = bodyOf(example);
  const obstacle = OBSTACLES.find(([pattern]) => pattern.test(body));
  if (obstacle) return obstacle[1];
  const isBlank = example.html.replace(UNSEEN, '').trim() === '' && !body.includes('console.log');
  return isBlank ? 'it only sets the page up, and has nothing to show.' : undefined;
}

/** The `[name, text]` files that some code names, and those that they name in turn. */
function filesUsedBy(code, files) {
  const used = new Map();
  const texts = [code];
  for (const text of texts) {
    for (const [path, content] of files) {
      const name = path.replace(/^\//, '');
      // Without its ending, since an example may add that itself.
      if (used.has(name) || !text.includes(name.replace(/\.\w+$/, ''))) continue;
      used.set(name, content);
      texts.push(content);
    }
  }
  return [...used];
}

/** The address that opens an example in the playground with its files, from the site's root. */
export function playgroundPath(example, files = new Map()) {
  const body = bodyOf(example);
  return `playground/#${new URLSearchParams({ code: joinFiles(body, filesUsedBy(body, files)) })}`;
}

/** What draws in an example, and the lines that each one takes. */
const LINES = [
  [/<(p|h\d|li|tr|dt|nav|header|article|figure|legend|main|\w+-[\w-]+)[\s>]/g, 1],
  [/<(button|input|select|textarea)\b/g, 0.7],
  [/at-(for|include)=/g, 1.5],
  [/<pre\b/g, 3],
];

/** A generous guess at an example's height. The frame corrects it while it is out of sight. */
function rowsOf({ html }) {
  if (/<dialog|\spopover/.test(html)) return 6;
  const lines = LINES.map(([pattern, each]) => each * (html.match(pattern)?.length ?? 0));
  const sum = lines.reduce((total, next) => total + next);
  return Math.max(Math.ceil(sum), html.includes('<script') ? 2 : 1);
}

function pageOf(example, names) {
  const root = '../../../../';
  const { head, body } = pageAround(bodyOf(example), { root, script: 'attune.min.js' });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Example: ${escapeHtml(example.heading)}</title>
<script src="${root}frame/live.js" data-files="${escapeHtml(JSON.stringify(names))}"></script>
${head}
</head>
<body>
${body}
</body>
</html>
`;
}

function card(example, { path, number, files }) {
  const name = `example-${number}`;
  const title = escapeHtml(`Example ${number}: ${example.heading.replaceAll('`', '')}`);
  const playground = escapeHtml(`../${playgroundPath(example, files)}`);
  const hint = SHORTCUTS.test(example.html) ? ' data-hint="Click in it first"' : '';
  const message = PRINTS.test(bodyOf(example)) ? '<p class="message" tabindex="0"></p>' : '';
  return `<figure class="result"><figcaption><span class="title">Result</span><span class="address"${hint}></span>
<a href="${path}" target="${name}">Reload</a><a href="${playground}"><span class="wordy">Open in the </span>playground</a></figcaption>
<iframe src="${path}" name="${name}" title="${title}" loading="lazy" style="--rows: ${rowsOf(example)}"></iframe>
${message}</figure>\n`;
}

/** A worker has no import map, and the site's lib/ is not beside the example. */
function withLibrary(name, text) {
  const lib = `${'../'.repeat(name.split('/').length + 3)}lib`;
  return text
    .replace(/(['"])attune\/worker\1/g, `'${lib}/worker.js'`)
    .replace(/(['"])[\w./]*(attune\.worker\.min\.js)\1/g, `'${lib}/$2'`);
}

/**
 * Makes the examples of the manual's page `name` run. `results` maps the last code block of each to
 * the HTML that follows it, and `files` holds what the frames load, by its path in site/manual/.
 */
export function liveExamples(name, { examples, files }) {
  const written = {};
  const results = new Map();
  for (const [index, example] of examples.filter(({ html }) => html).entries()) {
    const reason = whyNotLive(example);
    if (reason) {
      results.set(example.lastBlock, `<p class="result">This does not run here: ${reason}</p>\n`);
      continue;
    }
    const number = index + 1;
    // Each is the index.html of a folder, so that a link to the home page is the current one.
    const folder = `live/${name}/${number}/`;
    const path = `${folder}index.html`;
    const used = filesUsedBy(bodyOf(example), files);
    for (const [file, text] of used) written[folder + file] = withLibrary(file, text);
    written[path] = pageOf(
      example,
      used.map(([file]) => file),
    );
    results.set(example.lastBlock, card(example, { path, number, files }));
  }
  return { results, files: written };
}
