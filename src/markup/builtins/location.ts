import { builtin } from '../../kernel/lifecycle/expressions/builtin.js';
import { refuse } from '../../kernel/queue/report.js';
import { currentURL } from '../../services/router/address.js';

const MEMBERS = ['href', 'origin', 'pathname', 'search', 'hash'] as const;

/** `$location`: the page's address. It is read-only, and what reads it follows its changes. */
export function install(): void {
  let address: object | undefined;
  builtin('$location', () => {
    address ??= makeAddress();
    return address;
  });
}

function makeAddress(): object {
  const address = { [Symbol.toPrimitive]: () => currentURL().href };
  for (const name of MEMBERS) {
    Object.defineProperty(address, name, {
      enumerable: true,
      get: () => currentURL()[name],
      set: () => refuse('$location is read-only. To go somewhere, write $go(url).'),
    });
  }
  return Object.freeze(address);
}
