// A random page ends the same as written, with a fitted script, and built, whenever its script and
// its files arrive. `SEEDS=100-399` runs other pages, and `SEEDS=107` one alone.
import { expect, test } from '@playwright/test';
import { installProbe } from './in-page.js';
import { chanceFrom, randomPage, SHARED_FILES } from './random-page.js';
import { serveThreeWays } from './site.js';

const [first, last = first] = (process.env.SEEDS ?? '1-5').split('-').map(Number);
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const STEPS = 5;

/** Opens a page with its script held back, and waits for what it loads by itself. */
async function arrive(page, site, way, seed) {
  const { query, stored } = randomPage(seed);
  await page.evaluate((values) => {
    localStorage.clear();
    for (const [name, value] of Object.entries(values)) {
      localStorage.setItem(
        `attune:${name}`,
        JSON.stringify({ format: 1, version: 0, time: 1, value }),
      );
    }
  }, stored);
  const visit = site.hold();
  await page.goto(`${site.origin}/${way}/${seed}.html${query}`, { waitUntil: 'commit' });
  await page.evaluate(() => probe.settle(false));
  return visit;
}

async function endOf(page, requests) {
  const end = await page.evaluate(() => ({ ...probe.look(), counts: probe.counts, found }));
  const count = (pattern) => requests.filter((path) => pattern.test(path)).length;
  const acting = requests.filter((path) => /^act\/.*\.(html|js|webm)$/.test(path));
  return { ...end, fetches: count(/\.json$/), acting: [...new Set(acting)] };
}

/** The plain page, used only once all has come. It chooses the steps that the others take too. */
async function visitCalmly(page, site, seed) {
  const { pick, maybe, below } = chanceFrom(-seed);
  const { requests, release } = await arrive(page, site, 'plain', seed);
  ['script', 'file', 'parts'].forEach(release);
  await page.waitForLoadState();
  await page.evaluate(() => probe.settle(true));
  const steps = [];
  while (steps.length < STEPS) {
    const controls = await page.evaluate(() => probe.controls());
    // Only what is typed counts before the script, so a visit often starts with that.
    const fields = controls.filter(({ does }) => does === 'type');
    const control = pick(steps.length === 0 && fields.length > 0 && maybe() ? fields : controls);
    if (!control) break;
    steps.push({ ...control, text: String(200 + 5 * below(40)) });
    await page.evaluate((step) => probe.use(step) && probe.settle(true), steps.at(-1));
  }
  return { steps, end: await endOf(page, requests) };
}

/** Takes each step as soon as its control is there, while the script and the files come at random. */
async function visitHurriedly(page, site, way, seed, steps) {
  const { maybe } = chanceFrom(seed + way.length);
  const { requests, release } = await arrive(page, site, way, seed);
  const falseRows = await page.evaluate(() => probe.falseRows());
  const held = ['script', ...(maybe() ? ['file', 'parts'] : ['parts', 'file'])];
  const mayReshapeEarly = maybe(0.3);
  let hasReshapedEarly = false;

  async function releaseNext() {
    release(held.shift());
    await page.waitForFunction(
      () => performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd > 0,
    );
    await page.evaluate((isAllSent) => probe.settle(isAllSent), held.length === 0);
  }

  for (const step of steps) {
    for (;;) {
      const isBeforeScript = held[0] === 'script';
      // A reset cannot reach the rows that come after it, on the plain page either.
      const mayGo = isBeforeScript
        ? step.does === 'type' && step === steps[0]
        : step.does !== 'reset' && (step.does !== 'reshape' || mayReshapeEarly);
      const goes = held.length === 0 || (mayGo && maybe(0.85));
      const isDone =
        goes && (await page.evaluate((args) => probe.use(...args), [step, isBeforeScript]));
      if (isDone || held.length === 0) break;
      await releaseNext();
    }
    hasReshapedEarly ||= step.does === 'reshape' && held.length > 0;
    await page.evaluate((isAllSent) => probe.settle(isAllSent), held.length === 0);
  }
  while (held.length > 0) await releaseNext();
  return { falseRows, hasReshapedEarly, end: await endOf(page, requests) };
}

test('plain, fitted and built pages end the same', async ({ page }) => {
  test.setTimeout(60_000 + SEEDS.length * 20_000);
  const site = await serveThreeWays(
    Object.assign({}, SHARED_FILES, ...SEEDS.map((seed) => randomPage(seed).files)),
  );
  await page.addInitScript(installProbe);
  await page.goto(site.origin);

  for (const seed of SEEDS) {
    const { steps, end } = await visitCalmly(page, site, seed);
    const { counts, acting, found, ...shown } = end;
    expect.soft(shown.errors, `seed ${seed}, plain`).toEqual([]);
    for (const way of ['fitted', 'built']) {
      const visit = await visitHurriedly(page, site, way, seed, steps);
      const check = (value, what) =>
        expect.soft(value, `seed ${seed}, ${way}: ${what} ${JSON.stringify(steps)}`);
      check(visit.end, 'what it shows').toMatchObject(shown);
      check(visit.falseRows, 'samples in drawn rows').toEqual([]);
      check(
        found.filter((id) => !visit.end.found.includes(id)),
        'ids that its script misses',
      ).toEqual([]);
      // Rows that come after such a step skip a state, also on the plain page.
      if (visit.hasReshapedEarly) continue;
      check(visit.end.counts, 'how often each thing ran').toEqual(counts);
      check(
        visit.end.acting.filter((path) => !acting.includes(path)),
        'requests of its own',
      ).toEqual([]);
    }
  }
  if (process.env.SEEDS) expect.soft(await site.changedByRebuild(), 'building again').toEqual([]);
  await site.close();
});
