/** The browser's messages that leave the reader stuck, each with a way on. */
const CURES = [
  [
    /Attune is not defined|find variable: Attune/,
    'Give the script type="module", so that it waits for Attune.',
  ],
  [/^Script error/, "The browser's own console says more."],
];

const LEVELS = { log: 'log', info: 'log', debug: 'log', warn: 'error', error: 'error' };

function describe(value) {
  try {
    const isData = typeof value === 'object' && !(value instanceof Error || value instanceof Node);
    return isData ? JSON.stringify(value) : String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function describeFailure({ message, target }) {
  if (target === window) {
    const cure = CURES.find(([pattern]) => pattern.test(message))?.[1];
    return cure ? `${message.replace(/\.$/, '')}. ${cure}` : message;
  }
  const url = target.getAttribute('src') ?? target.getAttribute('href');
  if (url === null) return `<${target.localName}> could not load what it imports.`;
  return `<${target.localName}> could not load "${url}".`;
}

/** Passes what an example would print in the console to `tell(kind, text)`. */
export function forwardMessages(tell) {
  // A file that fails to load tells only its element, and that event does not bubble.
  const onError = (event) => event.isTrusted && tell('error', describeFailure(event));
  addEventListener('error', onError, { capture: true });
  addEventListener('unhandledrejection', ({ reason }) => tell('error', describe(reason)));

  for (const [level, kind] of Object.entries(LEVELS)) {
    const print = console[level];
    console[level] = (...values) => {
      print(...values);
      const [first, ...rest] = values.map(describe);
      // Attune follows its message with the element and the error, which the message has named.
      tell(kind, first?.startsWith('Attune: ') ? first : [first, ...rest].join(' '));
    };
  }
}
