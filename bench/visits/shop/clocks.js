// These run in the page, before its own scripts. Each sets `window.finished`.

/** Only watches: the largest paint, the layout shift, the blocking time and the bytes. */
export function watchLoading() {
  const entries = { 'largest-contentful-paint': [], 'layout-shift': [], longtask: [] };
  for (const [type, seen] of Object.entries(entries)) {
    new PerformanceObserver((list) => seen.push(...list.getEntries())).observe({ type });
  }
  const sum = (list, valueFor) => list.reduce((total, entry) => total + valueFor(entry), 0);
  const files = () => performance.getEntriesByType('resource');

  /** Until the data has come, and then a second has passed in which no file has. */
  async function untilLoaded() {
    await new Promise((resolve) => addEventListener('load', resolve));
    for (let before; before !== files().length || !files().some(isData); ) {
      before = files().length;
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
  const isData = ({ name }) => name.endsWith('.json');

  window.finished = untilLoaded().then(() => {
    const [firstPaint] = performance.getEntriesByName('first-contentful-paint');
    const blockingOf = ({ startTime, duration }) =>
      Math.max(0, startTime + duration - Math.max(startTime, firstPaint.startTime) - 50);
    const bytesOf = (list) => sum(list, ({ encodedBodySize }) => encodedBodySize);
    return {
      paint: entries['largest-contentful-paint'].at(-1).startTime,
      shift: sum(entries['layout-shift'], ({ value }) => value),
      blocking: sum(entries.longtask, blockingOf),
      bytes: bytesOf([...performance.getEntriesByType('navigation'), ...files()]),
      scriptBytes: bytesOf(files().filter(({ name }) => name.endsWith('.js'))),
    };
  });
}

/** Clicks the first "Add to cart" in every frame, until a frame has a count in its header. */
export function clickUntilItWorks() {
  window.finished = new Promise((resolve) => {
    requestAnimationFrame(function attempt() {
      if (Number(document.querySelector('.cart-count')?.textContent) > 0) {
        return resolve({ click: performance.now() });
      }
      document.querySelector('.card button')?.click();
      requestAnimationFrame(attempt);
    });
  });
}
