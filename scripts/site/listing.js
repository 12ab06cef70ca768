import { escapeHtml, highlight } from './highlight.js';

const LABELS = { js: 'JavaScript', ts: 'TypeScript', sh: 'Terminal', liquid: 'Liquid', text: '' };

/** A block of code with its caption: the language or the file, and maybe a playground link. */
export function listing(code, { language, file, playground }) {
  const label = file ?? LABELS[language] ?? language.toUpperCase();
  const link = playground ? `<a href="${escapeHtml(playground)}">Open in the playground</a>` : '';
  const caption = label && `<figcaption><span>${escapeHtml(label)}</span>${link}</figcaption>`;
  // It may scroll sideways, and so the keyboard must reach it.
  const block = `<pre tabindex="0"><code>${highlight(code, language)}</code></pre>`;
  return `<figure class="listing${language === 'text' ? ' text' : ''}">${caption}${block}</figure>\n`;
}
