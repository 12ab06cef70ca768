/** Runs in each page before its own scripts, and gives the test `window.probe`. */
export function installProbe() {
  if (window !== top) return;
  const counts = {};
  const errors = [];
  /** The source that each image, frame and player has last finished with. */
  const finished = new WeakMap();
  const all = (selector) => [...document.querySelectorAll(selector)];
  const local = (url) => url?.replace?.(/^.*?\/(plain|fitted|built)\//, '');
  const nextTask = () => scheduler.postTask(() => {});

  window.count = (name) => {
    counts[name] = (counts[name] ?? 0) + 1;
  };
  addEventListener('attune:error', ({ detail }) => errors.push(detail.message), true);
  addEventListener('error', (event) => event.message && errors.push(event.message));
  for (const type of ['load', 'error']) {
    const note = ({ target }) => {
      finished.set(target, target.src);
      if (target.localName === 'iframe' && target.src) window.count(local(target.src));
    };
    document.addEventListener(type, note, true);
  }

  /** An image that is complete may yet have its event to fire. */
  const isLoading = (element) => finished.get(element) !== element.src;

  /** Waits for all that the page has begun to load, but for the files that the test holds back. */
  async function settle(isAllSent) {
    let quiet = 0;
    while (quiet++ < 2) {
      if (isAllSent) await Attune.Q.idle();
      for (const animation of document.getAnimations()) animation.finish();
      await nextTask();
      const isBusy =
        all('img[src], iframe[src], video[src], source[src]').some(isLoading) ||
        all('.at-enter-active, .at-leave-active').length > 0;
      if (
        isBusy ||
        document.readyState === 'loading' ||
        (isAllSent && document.readyState !== 'complete')
      ) {
        quiet = 0;
        await new Promise(requestAnimationFrame);
      }
    }
  }

  function rowsAround(element) {
    const row = element.parentElement?.closest('[data-row]');
    return row ? [...rowsAround(row), row.dataset.row] : [];
  }

  const nameOf = (control) => [control.dataset.id, ...rowsAround(control)].join('/');
  const controls = () => all('[data-id]').filter((control) => control.checkVisibility());

  /** Does what a visitor would with a control, and says whether it was there. */
  function use({ name, does, text }, isBeforeScript) {
    const control = controls().find((other) => nameOf(other) === name);
    if (!control || (isBeforeScript && control.hasAttribute('data-late'))) return false;
    if (['click', 'reshape', 'reset'].includes(does)) return control.click() ?? true;
    if (does === 'choose') control.selectedIndex = control.length - 1;
    else control.value = text;
    for (const type of ['input', 'change'])
      control.dispatchEvent(new Event(type, { bubbles: true }));
    return true;
  }

  function describe(element) {
    const { localName, classList, value, checked, disabled, open, validationMessage } = element;
    const { ariaCurrent, title, style, shadowRoot } = element;
    const facts = [
      value,
      checked,
      disabled,
      open,
      validationMessage,
      ariaCurrent,
      title,
      style.color,
    ];
    const urls = [element.href, element.src].map(local);
    return [localName, ...[...classList].sort(), ...facts, ...urls, shadowRoot?.textContent]
      .filter(Boolean)
      .join(' ');
  }

  function look() {
    return {
      // biome-ignore lint/performance/useDomNodeTextContent: only what is rendered counts
      text: document.body.innerText.replace(/\s+/g, ' '),
      elements: all('body *')
        .filter((element) => element.checkVisibility())
        .map(describe),
      forms: all('form').map(
        (form) => `${new URLSearchParams(new FormData(form))} ${form.matches(':valid')}`,
      ),
      address: location.search,
      errors,
    };
  }

  /** The rows that show a real name, and also a designer's sample. */
  function falseRows() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const rows = [];
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const names =
        data.includes('SAMPLE') && parentElement.checkVisibility() ? rowsAround(parentElement) : [];
      if (names.some(Boolean)) rows.push(`${names}: ${parentElement.outerHTML}`);
    }
    return rows;
  }

  window.probe = {
    counts,
    settle,
    use,
    look,
    falseRows,
    controls: () =>
      controls().map((control) => ({ name: nameOf(control), does: control.dataset.does })),
  };
}
