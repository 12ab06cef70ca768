/** Does what `fetch` does, and tells which part of the body has gone up, as `fetch` cannot. */
export function upload(
  url: string,
  { method = 'POST', headers, body, signal }: RequestInit,
  onProgress: (part: number) => void,
): Promise<Response> {
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.responseType = 'blob';
    for (const [name, value] of new Headers(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    request.onloadend = (event) => (request.status ? resolve(request) : reject(event));
    signal?.addEventListener('abort', () => request.abort());
    request.send(body as XMLHttpRequestBodyInit);
  }).then((request) => replyTo(request, url));
}

function replyTo(request: XMLHttpRequest, asked: string): Response {
  const { response, status, responseURL: url } = request;
  const lines = request.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm);
  const headers = Array.from(lines, ([, name, value]): [string, string] => [name, value]);
  const reply = new Response(response?.size ? response : null, { status, headers });
  // Only its timing tells of a redirect back to the same address.
  const timing = performance.getEntriesByName(asked).at(-1) as
    | PerformanceResourceTiming
    | undefined;
  const redirected = url !== asked.split('#')[0] || Boolean(timing?.redirectStart);
  return Object.defineProperties(reply, { url: { value: url }, redirected: { value: redirected } });
}
