// A page with every kind of generated content, nested, for the tests of snapshots and morphs.

/** The page-wide state, which outlives a swapped body. */
export const STORE = `<script>document.addEventListener('attune:init', () => {
  window.store = Attune.provide({ groups: [{ name: 'a', xs: [1, 2] }, { name: 'b', xs: [3] }], on: true, kind: 'warm' });
})</script>`;

export const REGIONS = `
<section id="app" at-state="{ own: 0 }">
  <button id="own" class="btn" at-class="kind" at-style="order: own" at-on="click: own++" at-text="own">server</button>
  <input id="field" at-model="kind" value="server"> <i id="shown" at-show="on" style="display: flex">shown</i>
  <div id="groups" at-for="g in groups">
    <ul at-for="x in g.xs" at-state="{ hits: 0 }">
      <li><b at-if="x % 2" at-on="click: hits++" at-text="g.name + x + ':' + hits"></b><b at-else>even</b></li>
      <li>sample</li>
    </ul>
    <ul><li>sample</li></ul>
  </div>
  <p><b>(</b><template at-for="g in groups"><b at-text="g.name"></b></template><b>)</b></p>
  <div id="branch" at-if="on" at-state="{ n: 0 }"><b at-on="click: n++" at-text="'on' + n"></b></div>
  <template at-else><b>off</b><b at-text="kind"></b></template>
  <template at-if="on"><p id="wrapped" at-state="{ n: 0 }"><b at-on="click: n++" at-text="'in' + n"></b></p></template>
  <div at-if="on"><div at-include="/part.html"></div></div>
  <svg><g at-for="g in groups"><text at-text="g.name"></text></g></svg>
  <template at-portal="body"><b at-text="'far ' + kind"></b></template>
</section>`;

export const PART = `<p at-for="g in groups"><b at-text="'part ' + g.name"></b></p>`;

/** What the page shows for the store's first state. */
export const SHOWN = 'a1:0 even b3:0 ( a b ) on0 in0 part a part b a b far warm';

/** The text of all generated content, in order. */
export const shownOn = (page) =>
  page
    .locator('b, text')
    .allTextContents()
    .then((texts) => texts.join(' '));
