// What the panel and the inspector share: a place over the page that neither can disturb the other in.

const SHARED_STYLES = `
:host { all: initial !important; display: contents !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
[popover] {
  --paper: #fff; --ink: #1d2129; --faint: #5a6372; --line: #d5d9e0; --well: #f3f5f8;
  --accent: #2451c7; --value: #0b6b4f; --bad: #b3261e;
  color-scheme: light dark; direction: ltr; position: fixed; inset: auto; z-index: 2147483647;
  margin: 0; padding: 0; border: 0; overflow: visible; background: none; color: var(--ink);
  font: 13px/1.45 system-ui, sans-serif;
}
@media (prefers-color-scheme: dark) {
  [popover] {
    --paper: #1c1f26; --ink: #e7eaf0; --faint: #a3acbb; --line: #3b414e; --well: #272b35;
    --accent: #9db8ff; --value: #7fdcb4; --bad: #ffa39b;
  }
}
@media print { [popover] { display: none !important; } }
.card {
  display: flex; flex-direction: column; overflow: hidden; background: var(--paper);
  border: 1px solid var(--line); border-radius: 10px; box-shadow: 0 8px 30px #0004;
}
.bar { display: flex; gap: 6px; align-items: center; padding: 8px 8px 8px 12px; border-bottom: 1px solid var(--line); }
h2 { flex: 1; margin: 0; font-size: 13px; font-weight: 650; }
ul { margin: 0; padding: 0; list-style: none; }
code, input { font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; }
code { overflow-wrap: anywhere; }
button {
  min-width: 28px; min-height: 28px; padding: 0 10px; border: 1px solid var(--line); border-radius: 6px;
  background: var(--paper); color: inherit; font: inherit; cursor: pointer;
}
button:hover { background: var(--well); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
`;

/** The page's handlers and shortcuts are not meant for what is done in an overlay. */
const OWN_EVENTS = ['click', 'pointerdown', 'pointerup', 'keydown', 'keyup', 'input', 'change'];

/** An open shadow root, on a host that is not yet in the page. Its styles pass a strict policy. */
export function makeOverlay(name: string, styles: string): ShadowRoot {
  const host = document.createElement(name);
  host.setAttribute('at-ignore', '');
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(SHARED_STYLES + styles);
  root.adoptedStyleSheets = [sheet];
  for (const type of OWN_EVENTS) root.addEventListener(type, (event) => event.stopPropagation());
  return root;
}
