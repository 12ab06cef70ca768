// The catalogue of site/examples/shop without Attune: in Alpine's markup, and with its HTML in place.

/** All that the two have in common. Their header, footer and headings are plain HTML. */
const pageOf = (t, { body = '', count, main }) => `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1.0, shrink-to-fit=no">
  <title>${t.teas} · Leaf &amp; Kettle</title>
  <meta name="description" content="${t.intro}">
  <link rel="icon" href="assets/img/logo.svg">
  <link rel="stylesheet" href="assets/bootstrap/css/bootstrap.min.css">
  <link rel="stylesheet" href="assets/css/styles.css">
  <script src="script.js" defer></script>
  <link rel="preload" href="teas.json" as="fetch" crossorigin>
</head>
<body ${body}>
  <nav class="navbar navbar-expand sticky-top border-bottom" aria-label="Leaf &amp; Kettle">
    <div class="container">
      <a class="navbar-brand d-flex align-items-center gap-2 me-0" href="index.html"><img src="assets/img/logo.svg" width="32" height="32" alt="">Leaf &amp; Kettle</a>
      <ul class="navbar-nav align-items-center gap-1 pe-2">
        <li class="nav-item"><a class="nav-link" href="index-de.html" lang="de" hreflang="de">${t.other.name}</a></li>
        <li class="nav-item"><a class="btn btn-outline-primary position-relative" href="cart.html">${t.cart} <span class="badge rounded-pill cart-count" hidden ${count.badge}></span></a></li>
      </ul>
      <span class="visually-hidden" role="status" ${count.status}>${t.inCart}: 0</span>
    </div>
  </nav>
  <main class="container py-4 py-md-5">
    <h1 class="display-5">${t.headline}</h1>
    <p class="lead text-body-secondary mb-4">${t.intro}</p>
    <div class="row g-3 mb-3">
      <div class="col-md-5 col-lg-4" role="search"><input class="form-control" type="search" name="q" placeholder="${t.search}" aria-label="${t.search}" ${main.search}></div>
      <nav class="col-md d-flex flex-wrap gap-2 justify-content-md-end" aria-label="${t.kindsLabel}">${Object.entries(
        { '': t.all, ...t.kinds },
      )
        .map(
          ([kind, label]) =>
            `<a class="btn btn-outline-primary rounded-pill${kind ? '' : ' active'}" href="?${kind && `kind=${kind}`}" ${main.kind(kind)}>${label}</a>`,
        )
        .join('')}</nav>
    </div>
    <div role="alert"><p class="alert alert-danger" hidden ${main.failure}>${t.notLoaded} <button class="btn btn-sm btn-primary" type="button">${t.again}</button></p></div>
    ${main.results}
    <h2 class="h5 mt-5">${t.list}</h2>
    <ul class="list-unstyled tea-list mb-0">${main.list}</ul>
  </main>
  <footer class="border-top py-4"><p class="container small text-body-secondary mb-0">${t.note}</p></footer>
</body>
</html>`;

const alpine = (t) =>
  pageOf(t, {
    body: 'x-data="shop" @click="follow" @popstate.window="readUrl" @storage.window="readCart"',
    count: {
      badge: ':hidden="!count" x-text="count"',
      status: `x-text="'${t.inCart}: ' + count"`,
    },
    main: {
      search: 'x-model="q" @input="search($el.value)"',
      kind: (kind) => `:href="link({ kind: '${kind}' })" :class="{ active: kind === '${kind}' }"`,
      failure: ':hidden="!hasFailed"',
      results: `<div class="results" :hidden="hasFailed">
      <p class="small text-body-secondary" role="status" tabindex="-1" x-ref="top" x-text="teas ? \`${t.found}: \${found.length} · ${t.page} \${shown}/\${pages || 1}\` : '&nbsp;'">&nbsp;</p>
      <div class="row row-cols-2 row-cols-md-3 g-3 g-md-4">
        <template x-for="tea in found.slice((shown - 1) * 6, shown * 6)" :key="tea.id">
          <div class="col"><div class="card h-100">
            <img class="card-img-top" width="400" height="300" alt="" :src="\`assets/img/\${tea.id}.svg\`">
            <span class="badge position-absolute m-2" :hidden="!cart[tea.id]" x-text="'${t.inCart}: ' + cart[tea.id]"></span>
            <div class="card-body d-flex flex-column">
              <h2 class="h5 card-title"><a :href="tea.id + '.html'" x-text="tea.name"></a></h2>
              <p class="card-text small text-body-secondary flex-grow-1 mb-2" x-text="tea.notes.en"></p>
              <p class="fw-semibold mb-2" x-text="price(tea.cents)"></p>
              <button class="btn btn-primary" type="button" @click="add(tea)" :aria-label="'${t.add}: ' + tea.name">${t.add}</button>
            </div>
          </div></div>
        </template>
      </div>
      <p class="lead" hidden :hidden="!teas || found.length > 0">${t.none} <a href="?">${t.showAll}</a></p>
      <nav class="d-flex justify-content-center gap-2 mt-4" aria-label="${t.pages}">
        <template x-for="n in pages > 1 ? pages : 0"><a class="btn btn-outline-primary" :href="link({ page: n })" :class="{ active: n === shown }" @click="$refs.top.focus()" x-text="n"></a></template>
      </nav>
    </div>`,
      list: `<template x-for="tea in sorted" :key="tea.id"><li class="py-1"><a :href="tea.id + '.html'" x-text="tea.name"></a></li></template>`,
    },
  });

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

const card = (t, { id, name, notes, cents }) => `
        <div class="col" data-id="${id}"><div class="card h-100">
          <img class="card-img-top" width="400" height="300" alt="" src="assets/img/${id}.svg">
          <span class="badge position-absolute m-2" hidden></span>
          <div class="card-body d-flex flex-column">
            <h2 class="h5 card-title"><a href="${id}.html">${name}</a></h2>
            <p class="card-text small text-body-secondary flex-grow-1 mb-2">${notes.en}</p>
            <p class="fw-semibold mb-2">${euros.format(cents / 100)}</p>
            <button class="btn btn-primary" type="button" aria-label="${t.add}: ${name}">${t.add}</button>
          </div>
        </div></div>`;

function handWritten(t, teas) {
  const pages = Array.from(
    { length: Math.ceil(teas.length / 6) },
    (_, index) =>
      `<a class="btn btn-outline-primary${index ? '' : ' active'}" href="?${index ? `page=${index + 1}` : ''}">${index + 1}</a>`,
  );
  return pageOf(t, {
    count: { badge: 'id="count"', status: 'id="count-status"' },
    main: {
      search: 'id="search"',
      kind: (kind) => `data-kind="${kind}"`,
      failure: 'id="failure"',
      results: `<div class="results" id="results">
      <p class="small text-body-secondary" role="status" tabindex="-1" id="status">${t.found}: ${teas.length} · ${t.page} 1/${pages.length}</p>
      <div class="row row-cols-2 row-cols-md-3 g-3 g-md-4" id="cards">${teas
        .slice(0, 6)
        .map((tea) => card(t, tea))
        .join('')}
      </div>
      <p class="lead" id="none" hidden>${t.none} <a href="?">${t.showAll}</a></p>
      <nav class="d-flex justify-content-center gap-2 mt-4" aria-label="${t.pages}" id="pages">${pages.join('')}</nav>
    </div>`,
      list: teas
        .toSorted((a, b) => (a.id < b.id ? -1 : 1))
        .map(({ id, name }) => `<li class="py-1"><a href="${id}.html">${name}</a></li>`)
        .join(''),
    },
  });
}

/** Each is a function of the English texts and the teas. */
export const CATALOGUES = { alpine, 'hand-written': handWritten };
