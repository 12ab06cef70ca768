/** A small site with one of each thing that a build draws, by the paths of its files. */
export const SHOP_SITE = {
  'index.html': `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><title>Teas</title>
  <link rel="stylesheet" href="site.css">
  <script src="early.js"></script>
  <script src="attune.min.js" integrity="sha384-old" defer></script>
</head>
<body>
  <header at-include="parts/layout.html;header" at-current="here"></header>
  <main at-state="{ query: '', name: 'Guest', gift: true, size: 'M' }"
      at-derived="teas: $fetch('teas.json'); found: teas?.filter(tea => tea.name.includes(query)) ?? []">
    <form>
      <input id="query" at-model="query"> <input id="name" at-model="name" value="You">
      <input type="checkbox" at-model="gift">
      <select at-model="size"><option>S<option>M</select> <button type="reset">Reset</button>
    </form>
    <p id="loading" at-if="$pending('teas')">Loading</p>
    <p id="count" at-else at-text="found.length + ' teas'">Some teas</p>
    <p id="none" class="flex" at-show="!found.length">Nothing found</p>
    <ul at-for="tea in found" at-key="tea.id">
      <li at-state="{ liked: false }"><button at-on="click: liked = !liked" at-class="liked: liked" at-text="tea.name">Sample</button></li>
      <li>Another sample</li>
    </ul>
  </main>
  <footer>The end</footer>
</body>
</html>`,
  'parts/layout.html': `<header at-part="header"><nav at-state="{ open: false }">
    <a href="../index.html">Teas</a> <button id="menu" at-on="click: open = !open">Menu</button>
    <p class="flex" at-show="open">More</p></nav></header>`,
  'teas.json': '[{ "id": 1, "name": "Assam" }, { "id": 2, "name": "Sencha" }]',
  'site.css': 'main .flex, nav .flex { display: flex !important }',
  'early.js': '',
};
