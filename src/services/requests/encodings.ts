const CHARSET_PARAMETER = /;\s*charset\s*=\s*["']?([\w.:-]+)/i;
const META_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const XML_ENCODING = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/;
const HTML_COMMENT = /<!--.*?(-->|$)/gs;

/** A content type in lower case, without its parameters. */
export function mediaType(contentType: string): string {
  return contentType.split(/[;,]/)[0].trim().toLowerCase();
}

/**
 * Reads bytes as a browser would: by the byte-order mark, else the content type, else what an HTML
 * or XML document says of itself. Text that says nothing is UTF-8 if it can be, or Windows-1252.
 */
export function decodeText(bytes: ArrayBuffer, contentType: string, Decoder = TextDecoder): string {
  const decodeAs = (encoding: string | undefined, fatal = false): string | undefined => {
    try {
      return encoding ? new Decoder(encoding, { fatal }).decode(bytes) : undefined;
    } catch {
      // The name is unknown, or the guess was wrong.
      return undefined;
    }
  };
  const asLegacy = (): string => new Decoder('windows-1252').decode(bytes);
  const type = mediaType(contentType);
  return (
    decodeAs(byteOrderMark(new Uint8Array(bytes))) ??
    // Servers often put their default charset on JSON that is UTF-8, as all JSON should be.
    (type.includes('json') ? decodeAs('utf-8', true) : undefined) ??
    decodeAs(CHARSET_PARAMETER.exec(contentType)?.[1]) ??
    // A name that could be read one byte to a letter is not in UTF-16, whatever it claims.
    decodeAs(declaredEncoding(type, asLegacy)?.replace(/^utf-16.*/i, 'utf-8')) ??
    decodeAs('utf-8', true) ??
    asLegacy()
  );
}

function byteOrderMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

function declaredEncoding(type: string, read: () => string): string | undefined {
  if (type === 'text/html') return META_CHARSET.exec(read().replace(HTML_COMMENT, ''))?.[1];
  if (type.endsWith('xml')) return XML_ENCODING.exec(read())?.[1];
  return undefined;
}
