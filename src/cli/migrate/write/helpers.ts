// Source text for the script beside a page: what Alpine has, and Attune leaves to the page.
const SOURCES = {
  $scope: `// An element's variables and $names as one object, for code in a script.
const scopes = new WeakSet();
function scopeOf({ element, evaluate, assign }, own = {}) {
  const variables = Attune.scope(element);
  const root = () => element.closest('[at-state]') ?? document;
  // It also finds a ref in a row, and one that is not bound yet.
  const findRef = (name) =>
    evaluate('$refs')[name] ?? [...root().querySelectorAll(\`[at-ref="\${name}"]\`)].at(-1);
  const attempt = (name) => {
    try {
      return evaluate(name);
    } catch {
      return undefined;
    }
  };
  const names = {
    $data: () => scope,
    $event: () => window.event,
    $root: root,
    $refs: () => new Proxy({}, { get: (_, name) => findRef(String(name)) }),
    // It hears of changes at any depth, and passes a copy of the old value.
    $watch: () => (path, callback) =>
      evaluate('$watch')(
        () => {
          const value = typeof path === 'function' ? path.call(scope) : evaluate(path);
          return { value, text: JSON.stringify(value) };
        },
        (now, before) => {
          if (typeof now.value !== 'object' && now.value === before.value) return;
          callback(now.value, typeof before.value === 'object' ? JSON.parse(before.text) : before.value);
        },
      ),
  };
  const scope = new Proxy(own, {
    has: (_, name) => name in variables || name in own,
    get(_, name) {
      if (typeof name !== 'string') return undefined;
      if (name in variables) return variables[name];
      if (name in own) return own[name];
      if (Object.hasOwn(names, name)) return names[name]();
      return name.startsWith('$') || !element.isConnected ? attempt(name) : undefined;
    },
    set(_, name, value) {
      if (name in variables) variables[name] = value;
      else if (name in own || element.isConnected) own[name] = value;
      else assign(name, value);
      return true;
    },
  });
  scopes.add(scope);
  return scope;
}
Attune.builtin('$scope', (context) => scopeOf(context));`,

  $component: `// Gives an object's methods all that their element sees as \`this\`, and calls its destroy().
Attune.builtin('$component', (context) => (state, added = []) => {
  const scope = scopeOf(context, state);
  for (const name of added) state[name] = undefined;
  for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(state))) {
    for (const kind of ['value', 'get', 'set']) {
      const method = field[kind];
      if (typeof method !== 'function' || Object.keys(method).length > 0 || /^class\\b/.test(method)) continue;
      field[kind] = function (...args) {
        return method.apply(scopes.has(this) ? this : scope, args);
      };
    }
    Object.defineProperty(state, name, field);
  }
  if (state.destroy) context.onDisconnected(() => state.destroy());
  return state;
});`,

  'at-setup': `// As at-init, but before the element's bindings and its children.
Attune.directive('setup', {
  order: 'setup',
  async connect({ value, evaluate }) {
    await evaluate(value);
  },
});`,

  $uniqueId: `// An id that is shared inside the nearest data-ids that lists the name, and else is the element's own.
const idCounts = new Map();
const idNumbers = new WeakMap();
Attune.builtin('$uniqueId', ({ element }) => (name, key) => {
  const owner = element.closest(\`[data-ids~="\${name}"]\`) ?? element;
  const numbers = idNumbers.get(owner) ?? new Map();
  idNumbers.set(owner, numbers);
  while (!numbers.has(name)) {
    const number = (idCounts.get(name) ?? 0) + 1;
    idCounts.set(name, number);
    if (!document.getElementById(\`\${name}-\${number}\`)) numbers.set(name, number);
  }
  return [name, numbers.get(name), key].filter(Boolean).join('-');
});`,

  $storedByAlpine: `// What Alpine saved for a visitor, until at-persist has a value of its own.
Attune.builtin('$storedByAlpine', () => (key, initial, area = 'local') => {
  try {
    const text = window[\`\${area}Storage\`].getItem(key);
    return text === null ? initial : JSON.parse(text);
  } catch {
    return initial;
  }
});`,

  $attribute: `// A value as an attribute's text, in which true and objects can be read.
Attune.builtin('$attribute', () => (value) =>
  value === true || (value && typeof value === 'object') ? JSON.stringify(value) : value,
);`,

  $setHTML: `// Assigns to innerHTML in a way that a strict policy allows.
Attune.builtin('$setHTML', ({ evaluate }) =>
  evaluate("(element, text) => { element.innerHTML = unsafeHTML(String(text ?? ''), { bind: true }) }"),
);`,

  $intersect: `// Calls back when the element comes into view, or leaves it.
Attune.builtin('$intersect', ({ element, onDisconnected }) => ({ leaves = false, once, ...options }, callback) => {
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) {
      if (isIntersecting === leaves) continue;
      callback();
      if (once) return observer.disconnect();
    }
  }, options);
  observer.observe(element);
  onDisconnected(() => observer.disconnect());
});`,

  'at-first-option': `// A select shows its first option while the value matches none.
Attune.directive('first-option', ({ element, value, evaluate, effect }) => {
  const showFirst = () =>
    requestAnimationFrame(() => {
      if (element.selectedIndex < 0) element.selectedIndex = [...element.options].findIndex((option) => !option.disabled);
    });
  const observer = new MutationObserver(showFirst);
  observer.observe(element, { childList: true, subtree: true });
  effect(() => {
    evaluate(value);
    showFirst();
  });
  return () => observer.disconnect();
});`,

  'at-hide-others': `// While the value is true, screen readers are kept to this element.
Attune.directive('hide-others', ({ element, value, evaluate, effect }) => {
  effect(() => {
    if (!evaluate(value)) return;
    const others = [];
    for (let part = element; part.parentElement && part !== document.body; part = part.parentElement) {
      others.push(...[...part.parentElement.children].filter((other) => other !== part && !other.ariaHidden));
    }
    for (const other of others) other.setAttribute('aria-hidden', 'true');
    return () => others.forEach((other) => other.removeAttribute('aria-hidden'));
  });
});`,

  'at-mask': `// Keeps a field to a pattern, in which 9 is a digit, a is a letter and * is either.
function fitted(text, pattern) {
  const rest = [...text];
  let result = '';
  for (const sign of pattern) {
    const wanted = { 9: /\\d/, a: /[a-z]/i, '*': /[a-z\\d]/i }[sign];
    while (wanted && rest.length > 0 && !wanted.test(rest[0])) rest.shift();
    if (rest.length === 0) break;
    result += wanted || rest[0] === sign ? rest.shift() : sign;
  }
  return result;
}
Attune.directive('mask', {
  order: 'events',
  connect({ element, value, evaluate, assign, effect, signal }) {
    const model = element.getAttribute('at-model')?.split(';')[0];
    const patternFor = (text, pattern = evaluate(value)) =>
      typeof pattern === 'function' ? patternFor(text, pattern(text) || '') : pattern;
    const masked = (text, whole = text) => {
      const pattern = patternFor(whole);
      return pattern ? fitted(text, pattern) : text;
    };
    const onInput = ({ inputType, target }) => {
      if (target !== element) return;
      const { value: typed, selectionStart } = element;
      // A sign of the pattern must not come back as it is deleted.
      if (inputType?.startsWith('delete')) return;
      element.value = masked(typed);
      const caret = masked(typed.slice(0, selectionStart), typed).length;
      if (selectionStart !== null) element.setSelectionRange(caret, caret);
    };
    // On the document, to come before at-model.
    document.addEventListener('input', onInput, { capture: true, signal });
    element.addEventListener('blur', () => (element.value = masked(element.value)), { signal });
    effect(() => {
      const held = model ? evaluate(model) : element.value;
      if (held === null || held === undefined) return;
      const text = masked(String(held));
      if (text === held) return;
      element.value = text;
      if (model) assign(model, text);
    });
  },
});`,

  $money: `// The pattern of an amount, for at-mask.
Attune.builtin('$money', () => (text, point = '.', thousands, decimals = 2) => {
  if (!/\\d/.test(text)) return text === '-' ? '-' : '9';
  const digits = text.split(point)[0].replace(/\\D/g, '').replace(/./g, '9');
  const whole = digits.replace(/\\B(?=(999)+$)/g, thousands ?? (point === ',' ? '.' : ','));
  const fraction = decimals > 0 && text.includes(point) ? point + '9'.repeat(decimals) : '';
  return (text.startsWith('-') ? '-' : '') + whole + fraction;
});`,

  clearTimeout: `// Expressions may also clear the timers that a script has set.
Attune.builtin('clearTimeout', () => (id) => clearTimeout(id));
Attune.builtin('clearInterval', () => (id) => clearInterval(id));`,
};

/** A piece of the script that converted markup may need. */
export type Helper = keyof typeof SOURCES;

/** The text of the script that has these helpers, and provides these members. */
export function scriptWith(helpers: Set<Helper>, provided: Set<string>): string {
  const isNeeded = (name: string): boolean =>
    helpers.has(name as Helper) || (name === '$scope' && helpers.has('$component'));
  const pieces = Object.entries(SOURCES).flatMap(([name, source]) =>
    isNeeded(name) ? indent(source) : [],
  );
  // A line inside a template literal must stay as it is.
  const members = [...provided].map(
    (member) => `${/`[^`]*\n[^`]*`/.test(member) ? `    ${member}` : indent(indent(member))},\n`,
  );
  if (members.length > 0) pieces.unshift(`  Attune.provide({\n${members.join('')}  });`);
  return `// What the markup needs beyond expressions. It was written by attune migrate, and is yours to edit.
(function setUp() {
  if (!window.Attune) return document.addEventListener('attune:init', setUp);

${pieces.join('\n\n')}
})();
`;
}

function indent(source: string): string {
  return source.replace(/^(?=.)/gm, '  ');
}
