import { decodeText } from '../../requests/encodings.js';
import { readBody } from '../../requests/replies.js';

/** A browser may ask where to save a file before it reads it. */
const KEEP_MS = 60_000;

export function isAttachment(reply: Response): boolean {
  return /^\s*attachment\b/i.test(reply.headers.get('content-disposition') ?? '');
}

/** Saves a reply as a file, and gives its content if that is text or JSON. */
export async function download(reply: Response): Promise<unknown> {
  const isText = /^text\/|json/i.test(reply.headers.get('content-type') ?? '');
  const content = isText ? readBody(reply.clone()).catch(({ body }) => body) : '';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await reply.blob());
  link.download = fileNameOf(reply);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return content;
}

function fileNameOf({ headers, url }: Response): string {
  const header = headers.get('content-disposition') ?? '';
  const [, charset, encoded] = /filename\*\s*=\s*"?([\w-]+)'[^']*'([^;"]+)/i.exec(header) ?? [];
  const [, quoted, bare] = /filename\s*=\s*(?:"((?:\\.|[^"])*)"|([^;]+))/i.exec(header) ?? [];
  const name =
    encoded ?? quoted?.replace(/\\(.)/g, '$1') ?? bare ?? /([^/?]*)\/?(\?|$)/.exec(url)?.[1];
  // A header has one letter for each byte, and so has this once its escapes are undone.
  const raw = name.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const bytes = Uint8Array.from(raw.trim(), (letter) => letter.charCodeAt(0));
  return decodeText(bytes.buffer, charset ? `;charset=${charset}` : '');
}
