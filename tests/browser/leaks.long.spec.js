import { EVERY_DIRECTIVE } from './support/every-directive.js';
import { expect, test } from './support/index.js';

const FRAGMENT = `<div>${EVERY_DIRECTIVE}
  <p at-text="n0" page-count="title" at-class="on: n0 === 1" probe-me></p>
  <p at-for="x in shared"><b at-class="on: x === n0" at-text="x"></b></p>
  <p at-state="{ q: '', kept: 0 }" at-query="q" at-persist="kept" at-shortcut="mod+j: kept++"></p>
  <div at-include="/part.html"></div><div at-include="/part.html;body;outer"></div>
  <markup-card label="a"></markup-card><script-card></script-card></div>`;

/** Counts live timers, since no browser tells how many there are. */
const COUNT_TIMERS = `<script>
  const timers = new Set();
  for (const name of ['Timeout', 'Interval']) {
    const [set, clear] = [window['set' + name], window['clear' + name]];
    window['set' + name] = (callback, ms) => {
      const id = set(() => (name === 'Timeout' && timers.delete(id), callback()), ms);
      timers.add(id);
      return id;
    };
    window['clear' + name] = (id) => (timers.delete(id), clear(id));
  }
</script>`;

const DEFINITIONS = `<template at-component="markup-card" at-props="{ label: '' }"><b at-text="label + n0"></b></template>
<script type="module">
  const { html, Let, Lifecycle, List, provide, WebComponent } = Attune;
  window.signals = { n0: new Let(0, 'page-count'), shared: new List([0, 1]) };
  provide(signals);
  new Lifecycle({ attr: 'probe-me', onConnected({ signal, onViewPort, onAttributeChanged }) {
    addEventListener('resize', () => {}, { signal });
    onViewPort(() => {});
    onAttributeChanged(() => {});
  } });
  new WebComponent({ tagName: 'script-card', onConnected: () => html\`<b @click=\${() => {}}>\${signals.n0}</b>\` });
</script>`;

async function swapInAndOut([fragment, rounds]) {
  window.swapped = [];
  for (let round = 0; round < rounds; round++) {
    stage.innerHTML = fragment;
    await Attune.Q.idle();
    stage.querySelector('button').click();
    signals.n0.value = round % 2;
    await Attune.Q.idle();
    for (const element of stage.querySelectorAll('*')) swapped.push(new WeakRef(element));
    window.shown = stage.querySelectorAll('b').length;
    stage.replaceChildren();
    await Attune.Q.idle();
  }
}

function countSubscribers() {
  let count = 0;
  for (const { node } of Object.values(signals))
    for (let link = node.subs; link; link = link.nextSub) count++;
  return count;
}

test('1,000 rounds of a fragment with every directive leave nothing behind', async ({
  open,
  page,
  server,
}) => {
  test.setTimeout(300_000);
  server.route('/part.html', '<b at-text="n0" at-on="scroll window: 0"></b>');
  // The dev build keeps the names of the graph's fields, by which the subscribers are counted.
  await open(`<main id="stage"></main>${DEFINITIONS}`, {
    head: COUNT_TIMERS,
    build: 'attune.dev.js',
  });
  const browser = await page.context().newCDPSession(page);

  async function census() {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    await browser.send('HeapProfiler.collectGarbage');
    const { jsEventListeners, nodes } = await browser.send('Memory.getDOMCounters');
    return {
      nodes,
      listeners: jsEventListeners,
      timers: await page.evaluate(() => timers.size),
      subscribers: await page.evaluate(countSubscribers),
      elements: await page.evaluate(() => swapped.filter((reference) => reference.deref()).length),
    };
  }

  // The first rounds set up what the page keeps for good, such as the fetched part.
  await page.evaluate(swapInAndOut, [FRAGMENT, 2]);
  await expect.poll(census).toMatchObject({ elements: 0, timers: 0 });
  const before = await census();
  await page.evaluate(swapInAndOut, [FRAGMENT, 1000]);
  expect(await page.evaluate(() => shown)).toBe(11);
  await expect.poll(census).toEqual(before);
});
