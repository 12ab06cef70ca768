// @vitest-environment node
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { findExamples, readDocs } from '../../scripts/site/doc-examples.js';
import { findMistakes } from '../../scripts/site/playground-checks.js';

test.each([
  ['<p>\n<b at-on="clik: n++">', 'Line 2: "clik" is not a standard event. Did you mean click?'],
  ['<b at-on="click: a(); keydwon enter: b()">', 'Did you mean keydown?'],
  ['<template><b @click="n++"></b></template>', 'Write at-on="click: n++".'],
  ['<script type="module">import { Let } from "attune"</script>', 'needs a bundler'],
  ['<b x-data="{}">', 'Write at-state="{}".'],
  ['<b at-on="click: a()" at-on="blur: b()">', 'an attribute twice'],
  ['<p>\n<b at-text="n></b>\n</p>', 'Line 2: the value of at-text lacks its closing quote.'],
  ['<p at-state="{ n: 1 }>\n<b at-text="n"></b></p>', 'Line 1: the value of at-state lacks'],
  ['<b at-show="a at-text="n"></b>', 'the value of at-show lacks'],
  ['<b title="a" at-on="click: n++>+</b>\n<i class="">x</i>', 'the value of at-on lacks'],
  ['<b at-show="a === 1"></b>\n<b at-text="n"', 'Line 2: this tag is broken.'],
  ['<b at-show="a === 1"at-text="n"></b>', 'Line 1: this tag is broken.'],
  ['<b at-text=n"></b>', 'Line 1: this tag is broken.'],
  ["<b at-text='n></b>", 'Line 1: this tag is broken.'],
])('%j is named', (html, message) => {
  expect(findMistakes(html)).toEqual([expect.stringContaining(message)]);
});

test("a page's own event, and what Attune is told to ignore, are no mistakes", () => {
  const html = `<b at-on="clik: n++; click: $dispatch('clik')"></b><p at-ignore><b @click="n"></p>`;
  expect(findMistakes(html)).toEqual([]);
});

test("the manual's examples have none", () => {
  const examples = readDocs().flatMap(
    ({ markdown }) => findExamples(marked.lexer(markdown)).examples,
  );
  expect(examples.flatMap(({ html }) => findMistakes(html))).toEqual([]);
});
