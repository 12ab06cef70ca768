import { closest } from '../../kernel/dom/nodes.js';

const DJANGO_FIELD = 'input[name=csrfmiddlewaretoken]';
/** Django and Rails mask a token anew each time that they print it, so only its name tells. */
const TOKEN_NAME = /^(csrfmiddlewaretoken|authenticity_token|_token)$/;

/**
 * The page's CSRF tokens, each in the header where its framework looks for it. There are none if
 * the server will find one in the body, since a header would follow a redirect to another site.
 */
export function csrfHeaders(element: Element, body: unknown, headers: Headers): string[][] {
  const field =
    closest(element, 'form')?.querySelector<HTMLInputElement>(DJANGO_FIELD) ??
    document.querySelector<HTMLInputElement>(DJANGO_FIELD);
  const tokens = [
    ['x-csrf-token', document.querySelector<HTMLMetaElement>('meta[name=csrf-token]')?.content],
    ['x-csrftoken', field?.value || cookie('csrftoken')],
    ['x-xsrf-token', cookie('XSRF-TOKEN')],
  ].filter(([, token]) => token && /^[ -~]+$/.test(token)) as string[][];
  const isInBody = fieldsIn(body, headers).some(
    ([name, value]) =>
      (value && TOKEN_NAME.test(name)) || tokens.some(([, token]) => token === value),
  );
  return isInBody ? [] : tokens;
}

function fieldsIn(body: unknown, headers: Headers): [string, unknown][] {
  if (body instanceof FormData || body instanceof URLSearchParams) return [...body];
  const isEncoded = typeof body === 'string' && headers.get('content-type')?.includes('urlencoded');
  return isEncoded ? [...new URLSearchParams(body)] : [];
}

function cookie(name: string): string | undefined {
  try {
    const pair = document.cookie.split('; ').find((pair) => pair.startsWith(`${name}=`));
    return pair && decodeURIComponent(pair.slice(name.length + 1));
  } catch {
    // Cookies are blocked, or this one is broken.
    return undefined;
  }
}
