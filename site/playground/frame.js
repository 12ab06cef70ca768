// Runs first in the playground's sandboxed frame, and tells the playground what happens there.
{
  const tell = (kind, text) => parent.postMessage({ kind, text }, '*');

  const describe = (value) => {
    try {
      const isData =
        typeof value === 'object' && !(value instanceof Error || value instanceof Node);
      return isData ? JSON.stringify(value) : String(value);
    } catch {
      return Object.prototype.toString.call(value);
    }
  };

  // On the window and last, so that an example can cancel the report, as it would for the console.
  addEventListener('attune:error', (event) => {
    if (!event.defaultPrevented) tell('error', event.detail.message);
  });
  addEventListener('error', ({ message }) => tell('error', message));
  addEventListener('unhandledrejection', ({ reason }) => tell('error', describe(reason)));
  addEventListener('load', () => setTimeout(tell, 0, 'loaded'));

  const { log } = console;
  console.log = (...values) => {
    log(...values);
    tell('log', values.map(describe).join(' '));
  };

  addEventListener('submit', (event) => {
    const method =
      event.submitter?.getAttribute('formmethod') ?? event.target.getAttribute('method');
    if (event.defaultPrevented || method === 'dialog') return;
    event.preventDefault();
    tell('log', 'The form would now be sent, but the playground has no server.');
  });

  // A sandbox has no storage. This one lasts until the next run.
  for (const name of ['localStorage', 'sessionStorage']) {
    const items = new Map();
    const value = {
      get length() {
        return items.size;
      },
      key: (index) => [...items.keys()][index] ?? null,
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void items.set(key, String(text)),
      removeItem: (key) => void items.delete(key),
      clear: () => items.clear(),
    };
    Object.defineProperty(window, name, { value });
  }

  // `import … from 'attune'` gives the copy that runs the page.
  document.addEventListener('attune:init', () => {
    const source = `export const { ${Object.keys(Attune)} } = window.Attune;`;
    const imports = { attune: `data:text/javascript,${encodeURIComponent(source)}` };
    const map = { type: 'importmap', textContent: JSON.stringify({ imports }) };
    document.head.append(Object.assign(document.createElement('script'), map));
  });
}
