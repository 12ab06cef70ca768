// Makes a page of an example. The playground uses it, and so does the generator of the manual.

/** Other libraries' files, which an example may load by name, and their paths in node_modules. */
export const NEIGHBOURS = {
  'htmx.min.js': 'htmx.org/dist/htmx.min.js',
  'bootstrap.min.css': 'bootstrap/dist/css/bootstrap.min.css',
  'bootstrap.bundle.min.js': 'bootstrap/dist/js/bootstrap.bundle.min.js',
  'Sortable.min.js': 'sortablejs/Sortable.min.js',
  'purify.min.js': 'dompurify/dist/purify.min.js',
};

const ATTUNE_TAG = /<script\b[^>]*\ssrc="[^"]*\battune(?:\.\w+)*\.js"[^>]*><\/script>/g;
const FILE = /<script type="text\/plain" data-file="([^"]+)">\n?([\s\S]*?)\n?<\/script>/g;

/** The prefix that an example's own script tag gives its attributes, if it does. */
export function prefixOf(code) {
  return code.match(ATTUNE_TAG)?.[0].match(/\sdata-prefix="([^"]*)"/)?.[1];
}

/**
 * The `head` and `body` of an example's page. `root` leads to the site's root, and `script` is the
 * file of lib/ that takes the place of the example's own tag. It is deferred, as the manual says.
 */
export function pageAround(code, { root, script }) {
  const prefix = prefixOf(code) ? ` data-prefix="${prefixOf(code)}"` : '';
  const styles = code.includes('"bootstrap.min.css"')
    ? ''
    : `<link rel="stylesheet" href="${root}examples/example.css">`;
  return {
    head: `${styles}<link rel="stylesheet" href="${root}assets/frame.css">
<script src="${root}lib/${script}"${prefix} defer></script>`,
    body: code
      .replace(ATTUNE_TAG, '')
      .replace(/(?<=\s(?:src|href)=")[\w.]+(?=")/g, (name) =>
        Object.hasOwn(NEIGHBOURS, name) ? `${root}frame/${name}` : name,
      ),
  };
}

/** One text for the playground's editor, with each `[name, text]` file after the code. */
export function joinFiles(code, files) {
  const block = ([name, text]) =>
    `<script type="text/plain" data-file="${name}">\n${text.replaceAll('</script', '<\\/script')}\n</script>`;
  return [code, ...files.map(block)].join('\n\n');
}

/** The reverse of `joinFiles`, as `{ code, files }`. */
export function splitFiles(joined) {
  const files = Array.from(joined.matchAll(FILE), ([, name, text]) => [
    name,
    text.replaceAll('<\\/script', '</script'),
  ]);
  return { code: joined.replace(FILE, '').trimEnd(), files };
}
