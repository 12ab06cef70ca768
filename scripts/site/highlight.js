// Colours code. The generator calls it, and the playground has a bundle of it.
import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

for (const [name, grammar] of Object.entries({ bash, css, javascript, json, typescript, xml })) {
  hljs.registerLanguage(name, grammar);
}
hljs.registerAliases('liquid', { languageName: 'xml' });

/** An `at-*` attribute and its value, as highlight.js marks them. */
const DIRECTIVE =
  /<span class="hljs-attr">(at-[\w-]+)<\/span>(?:=<span class="hljs-string">([^<]*)<\/span>)?/g;

/** Text as HTML, fit for an attribute's value too. */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Marks each line by itself, so that the indent between them stays blank. */
function markDirective(_all, name, value) {
  const text = `<span>${name}</span>${value ? `=${value}` : ''}`;
  return text.replace(/\S.*/g, '<span class="directive">$&</span>');
}

/** Code as HTML, in which Attune's attributes stand out from the rest. */
export function highlight(code, language) {
  if (!hljs.getLanguage(language)) return escapeHtml(code);
  return hljs.highlight(code, { language }).value.replace(DIRECTIVE, markDirective);
}
