// Whatever would differ from one visit or visitor to the next throws, and so is not drawn.
import { PARTS } from '../../../entries/parts.js';
import { builtin } from '../../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../../kernel/queue/report.js';
import { install as installLink } from '../../../markup/builtins/link.js';

const KNOWN_BUILTINS = [
  '$json',
  '$slug',
  '$link',
  '$fetch',
  '$pending',
  '$error',
  'unsafeHTML',
  'Object',
];

/** A day alone is in UTC. A time is in the visitor's zone, unless it names one. */
const HAS_ZONE = /^\d{4}(-\d\d){0,2}$|\d(Z|[+-]\d\d:?\d\d)$|GMT|UTC/;
const LOCAL_TIME_METHOD = /^([gs]et(?!UTC|Time$)\w+|to(Date|Time)?String)$/;

const CLOCK = 'the clock';
const ZONE = "the visitor's time zone";

type Check = (args: unknown[]) => void;

const unknown = (what: string) => (): never => refuse(`It rests on ${what}.`);

/** Takes the `$names` that ask the browser, and those that the page has of its own, away from expressions. */
export function hideTheBrowser(own: string[]): void {
  const hidden = PARTS.filter(
    ({ kind, name }) => kind === 'builtin' && !KNOWN_BUILTINS.includes(name),
  );
  for (const name of hidden.flatMap(({ words }) => words)) builtin(name, unknown(name));
  // Under a base, its address would be a whole one, with the build's origin.
  if (document.head?.querySelector('base')) builtin('$link', unknown('$link'));
  else installLink();
  for (const name of own.filter((name) => name.startsWith('$')))
    builtin(name, unknown(`your own ${name}`));
}

/** Takes the clock, chance and the visitor's language and zone out of the window, for good. */
export function hideTheVisit(): void {
  Math.random = unknown('chance');
  window.confirm = unknown('the visitor');
  hideLanguage();
  hideTime();
}

function hideLanguage(): void {
  for (const { prototype } of [Number, BigInt, Array])
    checkCalls(prototype, 'toLocaleString', needLanguage);
  for (const name of Object.getOwnPropertyNames(Intl).filter((name) => /^[A-Z]/.test(name))) {
    checkCalls(Intl, name, name === 'DateTimeFormat' ? needLanguageAndZone : needLanguage);
  }
  // Lists are often sorted so, and the page's own language is the likeliest order.
  const { localeCompare } = String.prototype;
  const pageLanguage = (): string =>
    document.documentElement.lang.match(/^[a-z]{2,3}\b/i)?.[0] ?? 'en';
  String.prototype.localeCompare = function (
    other: string,
    locales: Intl.LocalesArgument = pageLanguage(),
    options?: Intl.CollatorOptions,
  ) {
    return localeCompare.call(this, other, locales, options);
  };
}

function hideTime(): void {
  for (const name of Object.getOwnPropertyNames(Date.prototype)) {
    if (LOCAL_TIME_METHOD.test(name)) checkCalls(Date.prototype, name, unknown(ZONE));
    if (name.startsWith('toLocale')) checkCalls(Date.prototype, name, needLanguageAndZone);
  }
  Date.now = unknown(CLOCK);
  checkCalls(Date, 'parse', needInstant);
  const { prototype } = Intl.DateTimeFormat;
  const formatOf = Object.getOwnPropertyDescriptor(prototype, 'format')?.get;
  Object.defineProperty(prototype, 'format', {
    get() {
      return checked(formatOf?.call(this), needDate);
    },
  });
  checkCalls(prototype, 'formatToParts', needDate);
  checkCalls(globalThis, 'Date', needInstant);
}

function needLanguage([language]: unknown[]): void {
  if (language === undefined || String(language).match(/^(default)?$/))
    unknown("the visitor's language")();
}

function needLanguageAndZone(args: unknown[]): void {
  needLanguage(args);
  if (!Object(args[1]).timeZone) unknown(ZONE)();
}

function needDate([date]: unknown[]): void {
  if (date === undefined) unknown(CLOCK)();
}

function needInstant(args: unknown[]): void {
  const [first] = args;
  if (args.length === 0) unknown(CLOCK)();
  if (args.length > 1 || (typeof first === 'string' && !HAS_ZONE.test(first))) unknown(ZONE)();
}

/** Has a method or a class check its arguments first. */
function checkCalls(holder: object, name: string, check: Check): void {
  Reflect.set(holder, name, checked(Reflect.get(holder, name), check));
}

function checked(original: new (...args: unknown[]) => object, check: Check): unknown {
  return new Proxy(original, {
    apply(target, self, args) {
      check(args);
      return Reflect.apply(target, self, args);
    },
    construct(target, args) {
      check(args);
      return new target(...args);
    },
  });
}
