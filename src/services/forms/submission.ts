import { refuse } from '../../kernel/queue/report.js';
import { PREFER_JSON } from '../requests/request.js';
import { type Contents, contentsOf, fieldsOf, isEdited, isFillable, namesOf } from './fields.js';
import { nest } from './nested.js';

/** How a form's fields are posted: by its `enctype`, or as one of two kinds of JSON. */
export type Format = 'form' | 'json' | 'nested';

/** One sending of a form: where it goes and how, and what the fields held. */
export interface Submission {
  readonly url: URL;
  readonly isPost: boolean;
  readonly encoding: string;
  readonly data: FormData;
  readonly contents: Contents;
  /** The names of the fields that the visitor had filled in. */
  readonly filledIn: string[];
}

/**
 * What the browser would send. There is nothing if it would not ask a server for the next page,
 * as for `method="dialog"`, a `mailto:` action or a button that opens a preview.
 */
export function submissionOf(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
): Submission | undefined {
  // By attribute, since a field called `action` or `method` hides the property.
  const setting = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  const url = new URL(setting('action') || document.URL, document.baseURI);
  const method = setting('method').toLowerCase();
  const target = submitter?.getAttribute('formtarget') || '_self';
  if (method === 'dialog' || !/^https?:$/.test(url.protocol) || target !== '_self') return;
  const fields = fieldsOf(form);
  return {
    url,
    isPost: method === 'post',
    encoding: setting('enctype').toLowerCase(),
    data: new FormData(form, submitter),
    contents: contentsOf(fields),
    filledIn: namesOf(fields.filter((field) => isFillable(field) && isEdited(field))),
  };
}

/**
 * The arguments of `fetch` for a submission, encoded as the HTML standard says, or else as JSON.
 */
export function requestFor(submission: Submission, format: Format): [string, RequestInit] {
  const { isPost, data } = submission;
  const url = new URL(submission.url);
  const accept = PREFER_JSON;
  if (!isPost) {
    url.search = urlEncoded(data);
    return [url.href, { headers: { accept } }];
  }
  const [body, type] =
    format === 'form' ? bodyOf(submission) : [jsonOf(data, format), 'application/json'];
  const headers: HeadersInit = type ? { accept, 'content-type': type } : { accept };
  return [url.href, { method: 'POST', headers, body }];
}

/** A multipart body has no type here, since `fetch` must add the boundary to it. */
function bodyOf({ encoding, data }: Submission): [body: BodyInit, type?: string] {
  if (encoding === 'multipart/form-data') return [data];
  if (encoding !== 'text/plain') return [urlEncoded(data), 'application/x-www-form-urlencoded'];
  const lines = textPairs(data).map(([name, value]) => `${name}=${value}\r\n`);
  return [lines.join(''), encoding];
}

function urlEncoded(data: FormData): string {
  return new URLSearchParams(textPairs(data)).toString();
}

/** Outside a multipart body a file is only its name. Every line break is sent as CR LF. */
function textPairs(data: FormData): string[][] {
  return Array.from(data, ([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map((text) =>
      text.replace(/\r\n?|\n/g, '\r\n'),
    ),
  );
}

/** A name that is sent twice, or that ends in `[]`, gives an array. */
function jsonOf(data: FormData, format: Format): string {
  if (format === 'nested') {
    return JSON.stringify(nest([...data].filter(([name, value]) => isText(name, value))));
  }
  const entries = [...new Set(data.keys())].flatMap((name) => {
    const values = data.getAll(name).filter((value) => isText(name, value));
    if (name.endsWith('[]')) return [[name.slice(0, -'[]'.length), values]];
    return values.length === 0 ? [] : [[name, values.length > 1 ? values : values[0]]];
  });
  return JSON.stringify(Object.fromEntries(entries));
}

/** A file field with nothing chosen is left out. */
function isText(name: string, value: FormDataEntryValue): boolean {
  if (typeof value === 'string') return true;
  if (value.name === '') return false;
  return refuse(
    `JSON cannot hold the file in "${name}". Remove the option json, and add enctype="multipart/form-data".`,
  );
}
