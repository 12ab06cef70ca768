/** While picking, these must not reach the page. */
const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];

interface Picker {
  /** The inspector's own element, which cannot be picked. */
  host: Element;
  onPoint(element: Element): void;
  /** Is given nothing after Escape. */
  onEnd(element?: Element): void;
}

/** Lets the author pick an element by a click, or by Enter on the one that has the focus. */
export function listenForPick({ host, onPoint, onEnd }: Picker): () => void {
  const listening = new AbortController();
  const on = (type: string, handle: (event: Event, element: Element) => void): void => {
    const listener = (event: Event): void => {
      const path = event.composedPath();
      if (path[0] instanceof Element && !path.includes(host)) handle(event, path[0]);
    };
    addEventListener(type, listener, { capture: true, signal: listening.signal });
  };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['pointermove', 'focusin']) on(type, (_event, element) => onPoint(element));
  for (const type of PRESSES) {
    on(type, (event, element) => {
      swallow(event);
      if (type === 'click') onEnd(element);
    });
  }
  on('keydown', (event, element) => {
    const { key } = event as KeyboardEvent;
    if (key !== 'Enter' && key !== 'Escape') return;
    swallow(event);
    onEnd(key === 'Enter' ? element : undefined);
  });
  return () => listening.abort();
}
