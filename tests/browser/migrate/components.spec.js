import { expect } from '../support/index.js';
import { testBothWays } from './both-ways.js';

testBothWays({
  'a menu opens, takes the arrow keys and closes outside': {
    markup: `<div x-data="{ open: false }" @keydown.escape.window="open = false">
        <button @click="open = !open" :class="{ active: open }" :aria-expanded="open">Teas</button>
        <ul x-cloak x-show="open" x-transition.duration.20ms x-trap="open" @click.away="open = false"
            @keydown.down.prevent="$focus.wrap().next()">
          <li><a href="#a" id="a">Assam</a></li><li><a href="#b" id="b">Bancha</a></li>
        </ul>
      </div>`,
    async steps({ page, click, press, focused }) {
      await click('Teas');
      await expect(page.locator('button')).toHaveClass('active');
      await focused('#a');
      await press('ArrowDown');
      await focused('#b');
      await press('ArrowDown');
      await focused('#a');
      await press('Escape');
      await focused('button');
      await click('Teas');
      await focused('#a');
      await page.mouse.click(500, 500);
      await expect(page.locator('ul')).toBeHidden();
    },
  },

  'init(), this.$refs, an outer variable and a method with no call keep their meaning': {
    markup: `<div x-data="{ total: 0 }" @added="total += 100">
        <p x-data="{ cups: 1, init() { this.$watch('cups', cups => this.total += cups); this.unit = 'cups' },
          add() { this.cups++; this.$refs.note.textContent = this.$root.tagName; this.$dispatch('added') },
          label() { return this.cups + ' ' + this.unit } }">
          <button @click="add">Add</button><output x-text="label"></output><output x-ref="note"></output>
        </p><output x-text="total"></output>
      </div>`,
    async steps({ click, shows }) {
      await shows('output', '1 cups', '', '0');
      await click('Add');
      await shows('output', '2 cups', 'P', '102');
    },
  },

  'what an expression cannot hold runs from the script': {
    markup: `<div x-data="{ name: 'Earl  Grey', out: '', get slug() { return this.name.replace(/\\s+/g, '-') },
          sum() { var sum = 0; for (var i = 0; i < 4; i++) sum += i; return sum } }">
        <button @click="const [first] = name.split(' '); remembered = first; document.title = slug">Keep</button>
        <button @click="out = remembered + sum() + document.title // with a comment
        " @click.once="name = 'x'">Show</button><output x-text="out"></output>
      </div>`,
    async steps({ click, shows }) {
      await click('Keep');
      await click('Show');
      await shows('output', 'Earl6Earl-Grey');
    },
  },

  'Alpine.data and a store work, beside a component that stays with Alpine': {
    isMixed: true,
    markup: `<p x-data="counter(2)"><button @click="add">Add</button><output x-text="$store.cart.size"></output></p>
      <p x-data="{ word: 'tea' }"><output x-loud="word"></output></p>`,
    script: `document.addEventListener('alpine:init', () => {
        Alpine.directive('loud', (el, { expression }, { evaluate }) => el.textContent = evaluate(expression).toUpperCase());
        Alpine.store('cart', { items: [], init() { this.items.push(1) }, get size() { return this.items.join() } });
        Alpine.data('counter', (step) => ({ init() { this.add() }, add() { this.$store.cart.items.push(step) } }));
      });`,
    async steps({ click, shows }) {
      await shows('output', '1,2', 'TEA');
      await click('Add');
      await shows('output', '1,2,2', 'TEA');
    },
  },
});
