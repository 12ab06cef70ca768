import { decodeText, mediaType } from './encodings.js';

/** What a request rejects with when the server refuses it, or sends JSON that cannot be read. */
export interface ReplyError extends Error {
  status: number;
  /** Parsed JSON, or text. */
  body: unknown;
  /** The login page, if a form ended there. */
  url?: string;
}

const JSON_TYPE = /^(application\/json|text\/json|.+\+json)$/;

/** The body of a good reply: parsed JSON, or text. For any other it throws a `ReplyError`. */
export async function readReply(reply: Response, url: string = reply.url): Promise<unknown> {
  if (!reply.ok) throw await replyError(reply, url);
  return readBody(reply, url);
}

/** The error for a reply with a bad status. It has the status even if the body cannot be read. */
export async function replyError(reply: Response, url: string = reply.url): Promise<ReplyError> {
  const body = await readBody(reply, url).catch((error: Partial<ReplyError>) => error.body ?? '');
  return errorFor(
    reply,
    `${url} answered ${reply.status}. Check the address and the server.`,
    body,
  );
}

/** The body of a reply, whatever its status: parsed if its type says JSON, and otherwise text. */
export async function readBody(reply: Response, url: string = reply.url): Promise<unknown> {
  const contentType = reply.headers.get('content-type') ?? '';
  const text = decodeText(await reply.arrayBuffer(), contentType);
  const type = mediaType(contentType);
  if (text.trim() === '' || !type.includes('json')) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    // Relatives of JSON, such as one value on each line, are text.
    if (!JSON_TYPE.test(type)) return text;
    throw errorFor(reply, `${url} is not valid JSON: ${(error as Error).message}`, text);
  }
}

/** An error with the status and the body of a reply. */
export function errorFor({ status }: Response, message: string, body: unknown): ReplyError {
  return Object.assign(new Error(message), { status, body });
}
