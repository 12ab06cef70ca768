// The playground's state. Its markup is in site/src/playground.html.
import { findMistakes } from './checks.js';
import { pageAround, prefixOf, splitFiles } from './example-page.js';
import { highlight } from './highlight.js';

const MOST_MESSAGES = 200;
const DATABASE = '<script src="../../frame/database.js"></script>';

const FIRST_CODE = `<div at-state="{ name: 'world', waves: 1 }">
  <label>Name <input at-model="name"></label>
  <button at-on="click: waves++">Wave</button>

  <h1>Hello, <span at-text="name"></span></h1>
  <p at-text="'~'.repeat(waves * 3)"></p>
</div>

<!-- Misspell a variable above, and see what Attune says. -->`;

/** One run of the editor's text: the address at which result/index.html runs it. */
function runOf(text) {
  const { code, files } = splitFiles(text);
  const { head, body } = pageAround(code, { root: '../../', script: 'attune.dev.js' });
  const database = /indexed|offline/i.test(text) ? DATABASE : '';
  const page = JSON.stringify({ html: `${database}${head}<body>${body}`, files });
  return { url: `result/index.html#${encodeURIComponent(page)}` };
}

function mistakesIn(text) {
  const { code } = splitFiles(text);
  return findMistakes(code, prefixOf(code)).map((line) => ({ kind: 'error', text: line }));
}

const codeInAddress = () => new URLSearchParams(location.hash.slice(1)).get('code');

function playground() {
  const code = codeInAddress() ?? FIRST_CODE;
  return {
    code,
    runs: [runOf(code)],
    messages: mistakesIn(code),
    isLoaded: false,
    notice: '',

    /** The space gives an empty last line its height, as it has in the field above it. */
    get coloured() {
      return `${highlight(this.code, 'html')} `;
    },

    run() {
      const runs = [runOf(this.code)];
      Object.assign(this, { runs, messages: mistakesIn(this.code), isLoaded: false, notice: '' });
      this.writeAddress();
    },

    writeAddress() {
      history.replaceState(null, '', `#${new URLSearchParams({ code: this.code })}`);
    },

    readAddress() {
      const shared = codeInAddress();
      // The skip link has put its own hash in the code's place.
      if (shared === null) this.writeAddress();
      if (shared === null || shared === this.code) return;
      this.code = shared;
      this.run();
    },

    /** The frame runs anybody's code, so what it sends is only ever shown as text. */
    hear({ source, data }) {
      if (source !== document.querySelector('iframe')?.contentWindow) return;
      if (data?.kind === 'loaded') this.isLoaded = true;
      else if (['error', 'log'].includes(data?.kind) && this.messages.length < MOST_MESSAGES) {
        this.messages.push({ kind: data.kind, text: String(data.text) });
      }
    },

    async share() {
      this.writeAddress();
      try {
        await navigator.clipboard.writeText(location.href);
        this.notice = 'The link is copied.';
      } catch {
        this.notice = 'Copy the link from the address bar.';
      }
    },
  };
}

Attune.provide({ playground });
