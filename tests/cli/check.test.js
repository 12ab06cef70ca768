// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { mistakes } from './support.js';

const only = (text) => [expect.stringContaining(text)];

describe('names', () => {
  test.each([
    ['at-txt', 'at-text'],
    ['at-modle', 'at-model'],
    ['at-fi', 'at-if'],
    ['at-transtions', 'at-transition'],
    ['at-data', 'at-state'],
    ['at-model.trim', 'at-model'],
    ['at-else-if', 'at-else="…"'],
    ['at-click', 'at-on="click: …"'],
    ['at-href', 'at-bind="href: …"'],
    ['at-on:submit.prevent', 'at-on="submit prevent: …"'],
    ['at-bind:href', 'at-bind="href: …"'],
  ])('%s is taken for %s', (typed, meant) => {
    expect(mistakes(`<p\n  ${typed}="a">`)).toEqual([
      `2:3 ${typed} is not a directive. Did you mean ${meant}?`,
    ]);
  });

  test.each(['tooltip', 'constructor'])('%s is like no other, and may be listed', (name) => {
    const page = `<p at-${name}="any (text">`;
    expect(mistakes(page)).toEqual(only(`If it is yours, add --directives ${name}.`));
    expect(mistakes(page, { directives: [`other,${name}`] })).toEqual([]);
    expect(mistakes(page, { directives: [`at-${name}`] })).toEqual([]);
  });

  test("a page's scripts define names, which are suggested too", () => {
    const page = `<p at-auto-size at-chart at-tooltp>
      <script src="js/app.js?v=2"></script><script>Attune.directive('autoSize', f)</script>`;
    const script = 'directive("tooltip", f); new Lifecycle({ attr: `at-chart` });';
    expect(mistakes({ 'page.html': page, 'js/app.js': script })).toEqual(
      only('Did you mean at-tooltip?'),
    );
  });

  test('the prefix comes from the option, else from the script tag', () => {
    const page = '<p data-at-txt at-txt x-txt><script data-prefix="data-at-"></script>';
    expect(mistakes(page)).toEqual(only('Did you mean data-at-text?'));
    expect(mistakes(page, { prefix: 'x-' })).toEqual(only('Did you mean x-text?'));
  });

  test('a directive that is written twice is lost', () => {
    expect(mistakes('<p id=a id=b at-on="click: a()"\n at-on="focus: b()">')).toEqual(
      only('2:2 The tag has this attribute twice'),
    );
    expect(mistakes('<p at-cloak AT-CLOAK\r\n>')).toEqual(only('1:13 The tag has'));
  });
});

describe('values', () => {
  test.each([
    ['at-text="user."', 'Unexpected end'],
    ['at-text="‘a’"', 'curly quotes'],
    ['at-state="{ a: 1"', 'missing "}"'],
    ['at-on="click prevnt: a()"', '"prevnt" is not a key or a modifier'],
    ['at-on="click.prevent: a()"', 'Write "click prevent"'],
    ['at-model="a; lazzy"', '"lazzy" is not an option'],
    ['at-bind="busy"', 'A label is missing'],
    ['at-key="a b"', 'Unexpected "b"'],
    ['at-shortcut="mod+entr"', '"mod+entr" is not a key'],
    ['at-persist="a: sesion"', 'local, session or indexed'],
    ['at-query="a: replce"', 'replace'],
    ['at-include=";;sideways"', '"sideways" is not a mode'],
  ])('%s', (attribute, cause) => {
    expect(mistakes(`<input ${attribute}>`)).toEqual(only(cause));
  });

  test('entities and upper case are read as a browser reads them', () => {
    expect(mistakes('<P AT-SHOW="a &amp;&amp; b &lt; 1">')).toEqual([]);
    expect(mistakes('<P AT-SHOW="a &amp;&amp;">')).toEqual(only('1:4 Unexpected end'));
  });
});

describe('where it looks', () => {
  test.each([
    ['<template><template><p at-txt>', '1:24'],
    ['<svg><g at-txt>', '1:9'],
    ['<tr at-txt><td>', '1:5'],
    ['<p><b at-txt>left open<p>and copied', '1:7'],
    ['---\ntitle: a\n---\n<!doctype html>\n<body class=a at-txt>', '5:15'],
    ['<p>\r<p>\r\n\t<p at-txt>', '3:5'],
  ])('in %j', (page, position) => {
    expect(mistakes(page)).toEqual(only(`${position} at-txt`));
  });

  test('far down unclosed tags', () => {
    expect(mistakes(`${'<span>'.repeat(12_000)}\n<i at-txt>`)).toEqual(only('2:4 at-txt'));
  });

  test.each([
    '<div at-ignore at-txt><p at-txt></div>',
    '<!-- <p at-txt> --><script>"<p at-txt>"</script><textarea><p at-txt></textarea>',
    '<p at-state="{ n: {{ count }} }" at-text="{% if a %}(" at-show="<?= $a ?>">',
    '<p at-text="{{ a | default: "b" }}" at-{{name}}>',
    '<p {% if a %} at-text="a" {% else %} at-text="b" {% endif %}>',
    '<p at-if="a"></p>{% endif %}<p at-else></p><ul at-for="a in b">{% include row %}</ul>',
  ])('not in %s', (page) => {
    expect(mistakes(page)).toEqual([]);
  });

  test('a comment excuses the next element alone', () => {
    const page = '<!-- attune-check-ignore --> <div at-a1><p at-a2></div>\n<p at-txt>';
    expect(mistakes(page)).toEqual(only('2:4 at-txt'));
  });

  test('a name is checked even where the value is not', () => {
    expect(mistakes('<p at-txt="{{ a }}">')).toEqual(only('at-txt is not a directive'));
  });
});
