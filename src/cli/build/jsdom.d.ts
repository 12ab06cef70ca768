// What the build uses of jsdom, which has no types of its own.
declare module 'jsdom' {
  import type { Context } from 'node:vm';
  import type { Token } from 'parse5';

  export class VirtualConsole {}

  export class JSDOM {
    constructor(
      html: string,
      options: {
        url: string;
        runScripts: 'outside-only';
        includeNodeLocations: boolean;
        virtualConsole: VirtualConsole;
      },
    );
    readonly window: Window & typeof globalThis;
    readonly cookieJar: { removeAllCookiesSync(): void };
    reconfigure(settings: { url: string }): void;
    nodeLocation(node: Node): Token.ElementLocation | null | undefined;
    getInternalVMContext(): Context;
  }
}
