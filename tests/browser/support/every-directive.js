// Markup that uses every directive of the core build, for the tests of the CSP and of leaks.
export const EVERY_DIRECTIVE = `
<section at-state="{ n: 1, text: 'a', rows: [{ id: 1 }], runs: 0, started: false }" at-derived="double: n * 2" at-cloak
  at-init="started = $refs.field.localName, setInterval(() => 0, 60000), $watch(() => n, () => runs++)" at-effect="$el.title = n"
  at-on="resize window debounce-50: n = 0; keydown document escape: n = 0; click outside: 0; enter-view: 0">
  <button at-on="click: n++, rows.push({ id: n })" at-bind="aria-label: 'add ' + n" at-class="big: n > 1" at-style="order: n">add</button>
  <form><input at-model="text; trim" at-ref="field"><select at-model="n; lazy"><option>1<option>2</select></form>
  <b at-text="[text, double, started, runs]"></b>
  <div at-html="unsafeHTML('<b>html' + n + '</b>')"></div>
  <b at-show="n > 1" at-transition="fade" at-style="'color: red'">shown</b>
  <b at-if="n === 1">one</b><template at-else><b>many</b></template>
  <p at-for="row in rows" at-key="row.id"><b at-row="1" at-text="'row' + row.id" at-class="last: row.id === n">served</b></p>
  <template at-portal="body"><b at-text="'far' + n"></b></template>
  <b at-ignore at-text="n">ignored</b>
</section>`;
