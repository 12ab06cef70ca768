// What `attune dev` adds to each page. It needs no Attune, since the page's may be missing or broken.
import type { ErrorDetail } from '../../../kernel/queue/report.js';
import type { News, Visit } from '../messages.js';
import { Panel } from './panel.js';
import { reloadInPlace, restoreScroll } from './scroll.js';
import { renewStyles } from './styles.js';

const script = document.currentScript as HTMLScriptElement & { visit: Visit };
const { visit } = script;
const ownUrl = new URL(script.src);
const panel = new Panel();
let news: EventSource | undefined;

/** A hidden page does not listen, as a browser allows few connections to one server. */
function listenWhileShown(): void {
  news?.close();
  if (document.hidden) return;
  news = new EventSource(new URL(`news?since=${visit.since}`, ownUrl));
  news.onmessage = ({ data }) => follow(JSON.parse(data));
}

function follow(news: News): void {
  if ('note' in news) {
    panel.add({ message: news.note, isNote: true });
    return;
  }
  visit.since = news.since;
  if (!renewStyles(news.changed) && !visit.isPosted) reloadInPlace();
}

/** The server knows the sources, and so the line of an attribute. */
async function showReport({ message, attribute, source = '' }: ErrorDetail): Promise<void> {
  const url = new URL(`place${ownUrl.search}`, ownUrl);
  url.searchParams.append('attribute', attribute ?? '');
  url.searchParams.append('value', source);
  for (const entry of performance.getEntriesByType('resource') as PerformanceResourceTiming[]) {
    const { origin, pathname } = new URL(entry.name);
    const mayBeIncluded = entry.initiatorType === 'fetch' && origin === ownUrl.origin;
    const isListed = url.searchParams.getAll('fetched').includes(pathname);
    if (mayBeIncluded && !isListed) url.searchParams.append('fetched', pathname);
  }
  const reply = attribute ? await fetch(url).catch(() => {}) : undefined;
  const place = reply?.ok ? await reply.text() : '';
  panel.add({ place, message: message.replace(/^Attune: /, '') });
}

/** The lines of a page have moved as it was drawn, so only a script file's are given. */
function showUncaught({ message, filename, lineno, colno }: ErrorEvent): void {
  const top = new URL('..', ownUrl).href;
  const isOwnFile = filename.startsWith(top) && /\.m?js(\?|$)/.test(filename);
  const path = filename.slice(top.length).replace(/\?.*/, '');
  panel.add({ place: isOwnFile ? `${visit.root}${path}:${lineno}:${colno}` : '', message });
}

// The page's own scripts and styles are to find what they would find without this one.
script.remove();
for (const mistake of visit.mistakes) panel.add(mistake);
restoreScroll();
listenWhileShown();
document.addEventListener('visibilitychange', listenWhileShown);
addEventListener('attune:error', (event) => void showReport((event as CustomEvent).detail), true);
addEventListener('error', showUncaught);
addEventListener('unhandledrejection', ({ reason }) =>
  panel.add({ message: `Uncaught ${reason}` }),
);
