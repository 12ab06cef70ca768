import { refuse } from '../../kernel/queue/report.js';

/**
 * Where and how a form is sent: by its own attributes, or by those of the button that was pressed.
 */
export interface Submission {
  readonly url: URL;
  readonly isPost: boolean;
  readonly encoding: string;
  readonly data: FormData;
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
  return {
    url,
    isPost: method === 'post',
    encoding: setting('enctype').toLowerCase(),
    data: new FormData(form, submitter),
  };
}

/**
 * The arguments of `fetch` for a submission, encoded as the HTML standard says, or else as JSON.
 */
export function requestFor(submission: Submission, asJSON: boolean): [URL, RequestInit] {
  const { isPost, data } = submission;
  const url = new URL(submission.url);
  const accept = 'application/json';
  if (!isPost) {
    url.search = urlEncoded(data);
    return [url, { headers: { accept } }];
  }
  const [body, type] = asJSON ? [jsonOf(data), 'application/json'] : bodyOf(submission);
  const headers: HeadersInit = type ? { accept, 'content-type': type } : { accept };
  return [url, { method: 'POST', headers, body }];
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
function jsonOf(data: FormData): string {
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
