const KEY = 'attune-dev-scroll';
/** How long a page may take to grow to its height. */
const SETTLING_MS = 3000;

type Position = [href: string, x: number, y: number];

/** Where the page was before the reload, until the author moves it. It outlasts a half-written page. */
let wanted: Position | undefined;

export function reloadInPlace(): void {
  const isWanted = wanted?.[0] === location.href && isAsNearAsCanBe(wanted);
  try {
    sessionStorage.setItem(
      KEY,
      JSON.stringify(isWanted ? wanted : [location.href, scrollX, scrollY]),
    );
  } finally {
    location.reload();
  }
}

/** A browser does this too, but not for content that a script brings. */
export function restoreScroll(): void {
  try {
    wanted = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') ?? undefined;
    sessionStorage.removeItem(KEY);
  } catch {
    // Storage is blocked, which leaves it to the browser.
  }
  if (wanted?.[0] !== location.href) return;
  for (const type of ['wheel', 'keydown', 'pointerdown']) {
    addEventListener(type, () => (wanted = undefined), { capture: true, once: true });
  }
  const end = performance.now() + SETTLING_MS;
  const move = (): void => {
    if (!wanted) return;
    const [, left, top] = wanted;
    scrollTo({ left, top, behavior: 'instant' });
    if (Math.abs(scrollY - top) < 1 && document.readyState === 'complete') wanted = undefined;
    else if (performance.now() < end) requestAnimationFrame(move);
  };
  move();
}

function isAsNearAsCanBe([, , top]: Position): boolean {
  const { scrollHeight = 0, clientHeight = 0 } = document.scrollingElement ?? {};
  return Math.abs(scrollY - Math.min(top, scrollHeight - clientHeight)) < 1;
}
