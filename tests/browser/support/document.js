/** The policy that all of Attune must run under. */
export const STRICT_CSP = "default-src 'self'; require-trusted-types-for 'script'";

const imports = { attune: '/lib/index.js', 'attune/worker': '/lib/worker.js' };
const IMPORT_MAP = `<script type="importmap">${JSON.stringify({ imports })}</script>`;

/** A whole page around `body`. ./index.js describes the options. */
export function documentOf(body, { head = '', build = 'attune.min.js', csp = false } = {}) {
  const script = build ? `<script src="/lib/${build}" defer></script>` : '';
  const title = head.includes('<title') ? '' : '<title>Test</title>';
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8">${title}${csp ? '' : IMPORT_MAP}${head}${script}</head>
<body>${body}</body></html>`;
}
