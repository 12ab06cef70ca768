function describe(value) {
  try {
    const isData = typeof value === 'object' && !(value instanceof Error || value instanceof Node);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

/** Passes what an example would print in the console to `tell(kind, text)`. */
export function forwardMessages(tell) {
  // On the window and last, so that an example can cancel the report, as it would for the console.
  addEventListener('attune:error', (event) => {
    if (!event.defaultPrevented) tell('error', event.detail.message);
  });
  addEventListener('error', ({ message }) => tell('error', message));
  addEventListener('unhandledrejection', ({ reason }) => tell('error', describe(reason)));

  const { log } = console;
  console.log = (...values) => {
    log(...values);
    tell('log', values.map(describe).join(' '));
  };
}
