const HEADER_CHARSET = /charset\s*=\s*["']?([\w:.-]+)/i;
const META_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w:.-]+)/i;
const WHOLE_PAGE = /<(!doctype|html|head|body)[\s>]|^\s*(<meta[^>]*>\s*)*<title/i;

/** HTML without its comments, in which a tag means nothing. */
function uncommented(html: string): string {
  return html.replace(/<!--.*?(-->|$)/gs, '');
}

/** Whether HTML is a whole page, and not a bare fragment such as table rows. */
export function isWholePage(html: string): boolean {
  return WHOLE_PAGE.test(uncommented(html));
}

/**
 * Reads a page's bytes as a browser would: by the byte-order mark, else the header, else a meta
 * tag. A page that says nothing is UTF-8 if it can be, and Windows-1252 if not.
 */
export function decodePage(bytes: ArrayBuffer, contentType: string, Decoder = TextDecoder): string {
  const legacy = new Decoder('latin1').decode(bytes);
  const labels = [
    legacy.startsWith('ï»¿') && 'utf-8',
    legacy.startsWith('ÿþ') && 'utf-16le',
    legacy.startsWith('þÿ') && 'utf-16be',
    HEADER_CHARSET.exec(contentType)?.[1],
    // A tag that could be read byte by byte is not in UTF-16, whatever it claims.
    META_CHARSET.exec(uncommented(legacy))?.[1].replace(/utf-16.*/i, 'utf-8'),
  ];
  for (const label of [...labels.filter(Boolean), undefined]) {
    try {
      return new Decoder(label as string | undefined, { fatal: !label }).decode(bytes);
    } catch {
      // The label is unknown, or the guess was wrong. On to the next.
    }
  }
  return legacy;
}
