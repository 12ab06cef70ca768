import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../kernel/queue/report.js';

/** `$go(url)`: goes to a URL, which may be relative. */
export function install(): void {
  builtin('$go', () => go);
}

function go(url: unknown): void {
  const isText = typeof url === 'string' || url instanceof URL;
  if (!isText || !URL.canParse(url, document.baseURI)) {
    refuse(`"${url}" is not a URL. Write it like $go('thanks.html').`);
  }
  const destination = new URL(url, document.baseURI);
  if (destination.protocol === 'javascript:') {
    refuse('A javascript: URL in $go would run as code. Write the steps in at-on.');
  }
  location.assign(destination);
}
