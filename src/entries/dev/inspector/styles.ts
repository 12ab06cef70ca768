export const STYLES = `
[popover] { top: 12px; right: 12px; }
[popover].left { right: auto; left: 12px; }
.card { position: relative; width: min(400px, 100vw - 24px); max-height: calc(100vh - 68px); }
.card:focus-visible { outline-offset: -1px; }
.body { overflow: auto; padding: 0 12px 12px; }
.outline {
  position: fixed; pointer-events: none; border-radius: 2px;
  outline: 2px solid #3d74ff; background: #3d74ff1f;
}
button[aria-pressed=true] { background: var(--accent); border-color: var(--accent); color: var(--paper); }
nav { display: flex; flex-wrap: wrap; align-items: center; padding: 4px 6px; background: var(--well); border-bottom: 1px solid var(--line); }
.link { min-height: 24px; padding: 0 6px; border: 0; background: none; color: var(--accent); }
.link:hover { text-decoration: underline; }
.link[aria-current=true] { color: var(--ink); }
.link[aria-current=true] code { font-weight: 700; }
nav > * + *::before { content: '›' / ''; margin: 0 6px 0 -4px; color: var(--faint); }
h3 { margin: 14px 0 6px; color: var(--faint); font-size: 11px; letter-spacing: .06em; text-transform: uppercase; }
h4 { margin: 0; color: var(--faint); font: inherit; }
p { margin: 8px 0 0; color: var(--faint); }
.group { padding: 6px 10px; border: 1px solid var(--line); border-radius: 8px; }
.group + .group { margin-top: 6px; }
.source { display: block; max-height: 6em; overflow: hidden; color: var(--faint); }
.source b { color: var(--accent); }
.row, summary { display: flex; flex-wrap: wrap; gap: 0 10px; align-items: center; min-height: 28px; }
.name { flex: none; min-width: 88px; max-width: 50%; }
.name:empty { min-width: 0; }
.name:empty::before { content: '=' / ''; color: var(--faint); }
.value { flex: 1; display: flex; gap: 6px; align-items: center; color: var(--value); }
.bad { flex: 1 1 60%; color: var(--bad); }
.bad:empty { display: none; }
summary { flex-wrap: nowrap; cursor: pointer; border-radius: 4px; }
summary::after { content: '›' / ''; margin-left: auto; padding: 0 6px; color: var(--faint); font-size: 16px; }
[open] > summary::after { rotate: 90deg; }
.summary { overflow: hidden; color: var(--faint); text-overflow: ellipsis; white-space: nowrap; }
details ul { padding-left: 10px; border-left: 1px solid var(--line); }
input[type=checkbox] { width: 16px; height: 16px; margin: 0; accent-color: var(--accent); }
input:not([type]), textarea {
  flex: 1; width: 0; min-width: 80px; margin: 2px 0; padding: 2px 6px; resize: none;
  border: 1px solid var(--line); border-radius: 5px; background: var(--well); color: var(--value);
  font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace;
}
textarea { field-sizing: content; max-height: 8em; }
`;
