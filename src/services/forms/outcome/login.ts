import { closest, elementsIn } from '../../../kernel/dom/nodes.js';
import { type Field, fieldsOf, isBefore, isFillable } from '../fields.js';
import type { Submission } from '../submission.js';
import { successesIn, textOf, thanks } from './marks.js';
import { isSamePath, type ReturnedForm } from './returned-form.js';

/** Where a form's request has ended. */
interface Arrival {
  url: URL;
  redirected: boolean;
  page?: Document;
  returned?: ReturnedForm;
}

const LOGIN_PATH = /(\/|\/wp-)(log|sign)[-_]?(in|on)(\.\w+)?\/?$|\/sessions?\/new$/i;
const LOGIN_WORDS = /\b(log|sign)[-_ ]?(in|on)\b/i;
const LOGOUT_WORDS = /(\b|_)(log|sign)[-_ ]?(out|off)\b/i;
const ACCOUNT_PATH =
  /passw|forgot|^(\/(\w\w|accounts?|users?|auth))*\/(sign[-_]?up|register|reset)\b|action=register/i;
/** Where a site keeps the login box that all its pages have. */
const MARGINS =
  'header, nav, aside, footer, dialog, [popover], [hidden], [role=banner], #header, .header, .navbar, #sidebar, .sidebar, .widget, .modal, .dropdown-menu';

/** Whether the server wants the visitor to log in, and so has not taken the form. */
export function asksToLogIn(arrival: Arrival, form: HTMLFormElement, sent: Submission): boolean {
  const { url, page, returned } = arrival;
  if (!isLoginPage(arrival) || logsOut(form, sent)) return false;
  if (leadsBackTo(url, sent.url)) return true;
  const fields = fieldsOf(form).filter(isFillable);
  if (returned && fields.some(isPassword) && !returned.isElsewhere) return true;
  // A login page has other forms too, such as one for the language.
  if (returned && isSamePath(url, location)) return false;
  const saysSuccess = page && successesIn(page).length > 0;
  return !saysSuccess && !setsUpAccount(fields, sent.url);
}

function isLoginPage({ url, redirected, page, returned }: Arrival): boolean {
  if (redirected && LOGIN_PATH.test(url.pathname)) return true;
  const login = [...(page?.querySelectorAll('form') ?? [])].find(isMainLoginForm);
  if (!page || !login) return false;
  const heading = page.querySelector('h1');
  const titles = `${page.title} ${heading ? textOf(heading) : ''}`;
  if (thanks(titles) || thanks(url.pathname)) return false;
  if (LOGIN_WORDS.test(titles)) return true;
  // A page that holds the form is the form's, though that may have a password.
  if (returned || fieldsOf(login).filter(isFillable).length < 2) return false;
  // In any language, a login page is called what its button says.
  const button = login.querySelector<HTMLButtonElement>('button, [type=submit]');
  const label = button?.textContent?.trim() || button?.value;
  if (label && titles.includes(label)) return true;
  // A box that comes before the page's heading is not what the page is for.
  const isContent = !heading || isBefore(heading, login) || login.contains(heading);
  return redirected && isContent && !thanks(textOf(page.body));
}

function isMainLoginForm(form: HTMLFormElement): boolean {
  const fields = fieldsOf(form).filter(isFillable);
  const passwords = fields.filter(isPassword);
  const isLogin = passwords.length === 1 && passwords[0].autocomplete !== 'new-password';
  return isLogin && fields.length <= 4 && !closest(form, MARGINS);
}

/** Whether a login page's address names the form's, as in `?next=/comments/`. */
function leadsBackTo(url: URL, action: URL): boolean {
  return [...url.searchParams.values()].some(
    (value) =>
      /^(\/|https?:)/.test(value) &&
      URL.canParse(value, url) &&
      isSamePath(new URL(value, url), action),
  );
}

function logsOut(form: HTMLFormElement, { url, data }: Submission): boolean {
  const endsSession = /\/sessions?$/.test(url.pathname) && data.get('_method') === 'delete';
  const hasFields = fieldsOf(form).some(isFillable);
  const buttons = elementsIn(form, 'button, [type=submit]') as HTMLButtonElement[];
  const said = hasFields ? [] : [...data, ...buttons.map((one) => [one.textContent, one.value])];
  return endsSession || LOGOUT_WORDS.test([url.pathname, url.search, ...said.flat()].join(' '));
}

/** Signing up and resetting a password rightly end at the login page. */
function setsUpAccount(fields: Field[], { pathname, search }: URL): boolean {
  const choosesPassword = fields.some(
    (field) =>
      isPassword(field) &&
      (field.autocomplete === 'new-password' ||
        (fields.length > 1 && field.autocomplete !== 'current-password')),
  );
  // A profile has a password field too, but is only for those who are logged in.
  const isProfile = /profile|settings|edit/i.test(pathname);
  return (choosesPassword && !isProfile) || ACCOUNT_PATH.test(pathname + search);
}

function isPassword({ type }: Field): boolean {
  return type === 'password';
}
