import { expect } from '@playwright/test';

/** Runs in every page and frame, before its own scripts. */
function forwardErrors() {
  const nameOf = (element) =>
    element instanceof Element
      ? element.localName + (element.hasAttribute('id') ? `#${element.getAttribute('id')}` : '')
      : undefined;

  const onReport = ({ detail: { error, message, element, attribute, source } }) => {
    const report = { error: String(error), message, element: nameOf(element), attribute, source };
    window.recordTestError('reports', report);
  };
  const onViolation = ({ violatedDirective, blockedURI, sample }) => {
    window.recordTestError('violations', `${violatedDirective}: ${blockedURI} ${sample}`.trim());
  };
  addEventListener('attune:error', onReport, true);
  addEventListener('securitypolicyviolation', onViolation, true);
}

/** Collects all that goes wrong in a browser context, as the `errors` that ./index.js describes. */
export async function watchErrors(context) {
  const seen = { reports: [], uncaught: [], violations: [] };
  context.on('weberror', (failure) => seen.uncaught.push(String(failure.error())));
  await context.exposeFunction('recordTestError', (kind, entry) => void seen[kind].push(entry));
  await context.addInitScript(forwardErrors);

  // A page's messages arrive in order, so its answer comes after all that it sent before. A page
  // that is closing or leaving gives no answer, and has nothing more to send.
  const catchUp = () =>
    Promise.allSettled(context.pages().map((page) => page.evaluate(() => undefined)));

  async function take(kind, count = 0) {
    const message = `Waiting for ${count} ${kind}`;
    await expect.poll(() => seen[kind].length, { message }).toBeGreaterThanOrEqual(count);
    await catchUp();
    return seen[kind].splice(0);
  }

  return {
    take: (count) => take('reports', count),
    takeUncaught: (count) => take('uncaught', count),
    takeViolations: (count) => take('violations', count),
    async expectNone() {
      await catchUp();
      expect(Object.values(seen).flat(), 'Errors that the test did not take').toEqual([]);
    },
  };
}
