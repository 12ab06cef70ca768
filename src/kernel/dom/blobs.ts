import { type Owner, onEnd, running } from '../signals/owner.js';

/** The elements that only ever show a file, and run no script in it. */
const MEDIA = /^(img|image|video|audio|source|track|input)$/;
/** The types that no browser opens as a page. */
const PASSIVE_TYPE =
  /^((image|video|audio)\/[\w.-]+|text\/(plain|csv|css)|application\/(pdf|json|zip))(;[^,]*)?$/;

const shown = /* @__PURE__ */ new WeakMap<Element, { blob: Blob; url: string; use: Owner }>();

/**
 * Gives a URL for a `Blob` that is bound to `src` or `href`, and any other value as it is. The URL
 * is freed when the value changes or the binding ends.
 */
export function withBlobAsURL(element: Element, name: string, value: unknown): unknown {
  if (name !== 'src' && name !== 'href') return value;
  const last = shown.get(element);
  if (last && last.blob === value) return last.url;
  last?.use.end();
  if (!(value instanceof Blob)) return value;

  const isLink = /^(a|area)$/.test(element.localName);
  const url = URL.createObjectURL(harmless(value, element, isLink));
  const addsDownload = isLink && !element.hasAttribute('download');
  const fileName = (value as File).name ?? '';
  if (addsDownload) element.setAttribute('download', fileName);
  const free = (): void => {
    shown.delete(element);
    if (addsDownload && element.getAttribute('download') === fileName) {
      element.removeAttribute('download');
    }
    // The click that changed the value has yet to follow the link.
    setTimeout(() => URL.revokeObjectURL(url));
  };
  // The running effect ends its children at each run, so the URL belongs to its owner.
  shown.set(element, { blob: value, url, use: onEnd(free, running.owner?.parent) });
  return url;
}

/** Opened in a frame or a new tab, a visitor's HTML or SVG would run as a page of this site. */
function harmless(blob: Blob, element: Element, isLink: boolean): Blob {
  if (MEDIA.test(element.localName) || PASSIVE_TYPE.test(blob.type)) return blob;
  return new Blob([blob], { type: isLink ? 'application/octet-stream' : 'text/plain' });
}
