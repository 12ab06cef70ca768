// Runs first in each live example of the manual. The card around it is made by live-examples.js.
import { forwardMessages } from './messages.js';
import { pretendServer } from './server.js';

const card = frameElement?.closest('.result');

function tell(kind, text) {
  const line = card?.querySelector('.message');
  if (!line) return;
  line.dataset.kind = kind;
  line.textContent = text;
}

/** All examples share the site's origin, and many have a variable of the same name. */
function separateStorage() {
  const prefix = `${location.pathname} `;
  for (const name of ['getItem', 'setItem', 'removeItem']) {
    const method = Storage.prototype[name];
    Storage.prototype[name] = function (key, ...rest) {
      return method.call(this, prefix + key, ...rest);
    };
  }
  addEventListener('storage', (event) => {
    if (event.key === null) return;
    if (!event.key.startsWith(prefix)) event.stopImmediatePropagation();
    else Object.defineProperty(event, 'key', { value: event.key.slice(prefix.length) });
  });
}

/** An example that took the focus as it loaded would scroll the manual to itself. */
function keepFocusOutside() {
  for (const [{ prototype }, name] of [
    [HTMLElement, 'focus'],
    [HTMLInputElement, 'select'],
    [HTMLTextAreaElement, 'select'],
  ]) {
    const method = prototype[name];
    prototype[name] = function (...values) {
      if (document.hasFocus()) method.apply(this, values);
    };
  }
}

/** A frame has no address bar, so the card shows what the example has put in its URL. */
function showAddress() {
  const show = () => {
    card.querySelector('.address').textContent = location.search + location.hash;
  };
  for (const name of ['pushState', 'replaceState']) {
    const method = history[name];
    history[name] = (...values) => {
      method.apply(history, values);
      show();
    };
  }
  addEventListener('popstate', show);
  show();
}

/**
 * Fits the frame to the example, but never so that the page moves by itself under the reader: only
 * if it ends off the screen before and after, or to make room once the reader has used it.
 */
function fitHeight() {
  let isUsed = false;
  const fit = () => {
    const { body, documentElement: page } = document;
    const { top, bottom, height } = frameElement.getBoundingClientRect();
    const wanted = page.scrollHeight > page.clientHeight ? page.scrollHeight : body.offsetHeight;
    const isBelow = Math.min(bottom, top + wanted) > parent.innerHeight;
    // Above the screen, most browsers scroll by as much as the frame changes.
    const isAbove = bottom < 0 && CSS.supports('overflow-anchor', 'auto');
    if (isBelow || isAbove || (isUsed && wanted > height)) {
      frameElement.style.height = `${wanted}px`;
    }
  };
  // In the next frame, since a new height is itself a resize.
  const fitSoon = () => requestAnimationFrame(fit);
  for (const type of ['click', 'keydown', 'input']) {
    addEventListener(
      type,
      () => {
        isUsed = true;
        fitSoon();
      },
      { capture: true },
    );
  }
  addEventListener('load', async () => {
    // A frame that shrank before its includes had come might not be allowed to grow again.
    await Attune.Q.idle();
    new ResizeObserver(fitSoon).observe(document.body);
  });
}

forwardMessages(tell);
separateStorage();
pretendServer({
  names: JSON.parse(document.currentScript.dataset.files),
  read: (name, fetch) => fetch(new URL(name, location.href)),
  tell,
});
if (card) {
  tell('log', '');
  keepFocusOutside();
  showAddress();
  fitHeight();
}
