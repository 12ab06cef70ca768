import type { IncomingMessage } from 'node:http';
import { shorten } from '../../kernel/queue/report.js';
import { kilobytes } from '../wording.js';
import type { Live } from './live.js';
import { type Exchange, send } from './replies.js';

const MOST_BYTES = 100_000_000;
const LONGEST_VALUE = 300;
const LONGEST_BODY = 2000;

/** Answers a write that no back end will get, and shows what it held. */
export async function takeWrite(exchange: Exchange, live: Live): Promise<void> {
  const { request, response } = exchange;
  const note = await describeWrite(request);
  console.log(note);
  live.tell(note);
  if (request.headers['sec-fetch-mode'] !== 'navigate') {
    return send(response, 200, 'application/json', '{}');
  }
  // The page that had the form is gone, and its panel with it.
  const page = Buffer.from('<!doctype html><title>Sent nowhere</title><pre>{}</pre>');
  const mistakes = [{ message: note, isNote: true }];
  send(response, 200, 'text/html', live.withClient(exchange, page, { mistakes }));
}

async function describeWrite(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MOST_BYTES) chunks.push(chunk);
  }
  const lines =
    size > MOST_BYTES
      ? [`${kilobytes(size)} of data`]
      : await fieldsIn(Buffer.concat(chunks), request.headers['content-type'] ?? '');
  const head = `${request.method} ${request.url} went nowhere, as there is no --proxy. It held${size ? ':' : ' nothing.'}`;
  // What was typed must not steer the terminal.
  return [head, ...lines].map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\n  ');
}

async function fieldsIn(body: Buffer, type: string): Promise<string[]> {
  if (body.length === 0) return [];
  try {
    const lines: string[] = [];
    const form = await new Response(new Uint8Array(body), {
      headers: { 'content-type': type },
    }).formData();
    form.forEach((value, name) => {
      const text = typeof value === 'string' ? value : `${value.name} (${kilobytes(value.size)})`;
      lines.push(`${name}: ${shorten(text, LONGEST_VALUE)}`);
    });
    return lines;
  } catch {
    return [shorten(body, LONGEST_BODY)];
  }
}
