// Script tags for the real other libraries, from node_modules.
const script = (path) => `<script src="/node_modules/${path}"></script>`;

export const HTMX_2 = script('htmx.org/dist/htmx.js');
export const HTMX_4 = script('htmx4/dist/htmx.js');
export const HTMX_4_CACHE = HTMX_4 + script('htmx4/dist/ext/hx-history-cache.js');
export const IDIOMORPH = script('idiomorph/dist/idiomorph-ext.js');
export const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js');
export const SORTABLE = script('sortablejs/Sortable.js');
export const DOMPURIFY = script('dompurify/dist/purify.js');
export const BOOTSTRAP = `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">${script('bootstrap/dist/js/bootstrap.bundle.js')}`;
