import { expect } from '../support/index.js';
import { testBothWays } from './both-ways.js';

testBothWays({
  'objects of x-bind, in the state and from Alpine.bind': {
    markup: `<div x-data="drawer"><button x-bind="handle">Open</button><p x-bind="panel">Teas</p>
      <button x-bind="Limited">More</button></div>`,
    script: `document.addEventListener('alpine:init', () => {
        Alpine.data('drawer', () => ({ open: false, count: 0,
          handle: { ['x-ref']: 'handle', ['@click']() { this.open = true } },
          panel: { 'x-show'() { return this.open }, '@click.outside'() { this.open = false; this.$refs.handle.focus() } } }));
        Alpine.bind('Limited', () => ({ type: 'button', '@click'() { this.count++ }, ':disabled'() { return this.count > 0 } }));
      });`,
    async steps({ page, click, focused }) {
      await click('Open');
      await expect(page.locator('p')).toBeVisible();
      await click('More');
      await expect(page.locator('p')).toBeHidden();
      await expect(page.locator('[type=button]')).toBeDisabled();
      await focused('button:first-child');
    },
  },

  'a method has the element and the row of its caller': {
    markup: `<div x-data="shelf()"><template x-for="tea in teas"><button @click="mark" x-text="tea"></button></template>
      <output x-text="owner.name"></output></div>`,
    script: `function shelf() {
        return { teas: ['Assam', 'Sencha'], owner: null, init() { this.owner = { name: 'Kim' } },
          mark() { const self = this; self.$el.title = self.tea } };
      }`,
    async steps({ page, click, shows }) {
      await shows('output', 'Kim');
      await click('Sencha');
      await expect(page.locator('[title=Sencha]')).toHaveText('Sencha');
    },
  },

  'a parent starts before its children, with its refs, and before its bindings': {
    markup: `<div x-data="{ tabs: null, init() { this.tabs = []; this.$refs.title.textContent = 'Tabs' } }">
        <output x-ref="title"></output><p x-init="tabs.push('a')"></p>
        <p x-data="{ place: tabs.length }" x-init="tabs.push(place)"></p><output x-text="tabs.join()"></output>
      </div>
      <output x-data="{ text: '' }" x-init="text = $el.textContent + '!'" x-text="text">Tea</output>
      <output x-data="{ runs: 0, init() { this.runs++ } }" x-init="init()" x-text="runs"></output>`,
    steps: ({ shows }) => shows('output', 'Tabs', 'a,1', 'Tea!', '2'),
  },

  'destroy() runs when its element goes': {
    markup: `<div x-data="{ on: true, log: [] }"><button @click="on = !on">Toggle</button><output x-text="log"></output>
      <template x-if="on"><p x-data="{ own: 7, init() { this.log.push('in') }, destroy() { this.log.push('out' + this.own) } }"></p></template></div>`,
    async steps({ click, shows }) {
      await shows('output', 'in');
      await click('Toggle');
      await shows('output', 'in,out7');
    },
  },

  'fields write text unless they are told otherwise': {
    markup: `<form x-data="{ cups: 1, size: 0, ids: [1], hot: null, name: '', price: 2, tea: '' }">
        <input id="cups" type="number" x-model="cups"><input id="size" type="radio" :value="2" x-model="size">
        <input id="ids" type="checkbox" value="2" x-model="ids"><input id="hot" type="radio" value="true" x-model.boolean="hot">
        <input value="Kim" x-model.fill="name"><input id="price" x-model.number="price">
        <select x-model="tea"><template x-for="n in 2"><option :value="n" x-text="n"></option></template></select>
        <output x-text="JSON.stringify($data)"></output></form>`,
    async steps({ page, shows }) {
      await expect(page.locator('select')).toHaveValue('1');
      for (const id of ['#cups', '#price']) await page.locator(id).fill('3');
      for (const id of ['#size', '#ids', '#hot']) await page.locator(id).check();
      await page.locator('select').selectOption('2');
      const state = {
        cups: '3',
        size: '2',
        ids: [1, '2'],
        hot: true,
        name: 'Kim',
        price: 3,
        tea: '2',
      };
      await shows('output', JSON.stringify(state));
    },
  },

  'x-modelable follows both ways': {
    markup: `<div x-data="{ order: 5 }"><button @click="order += 10">Outer</button><output x-text="order"></output>
      <p x-data="{ cups: 0 }" x-modelable="cups" x-model="order"><button @click="cups++">Inner</button><output x-text="cups"></output></p></div>`,
    async steps({ click, shows }) {
      await click('Inner');
      await shows('output', '6', '6');
      await click('Outer');
      await shows('output', '16', '16');
    },
  },

  '$id is shared inside x-id, and else is one element’s own': {
    markup: `<div x-data><p x-id="['cup']"><output x-text="$id('cup')"></output><output x-text="$id('cup', 'a')"></output></p>
      <p x-id="['cup']"><output x-text="$id('cup')"></output></p><output x-text="$id('cup')"></output></div>`,
    steps: ({ shows }) => shows('output', 'cup-1', 'cup-1-a', 'cup-2', 'cup-3'),
  },

  'loops take items apart, go by the index, and have refs that are seen from outside': {
    markup: `<div x-data="{ hours: { mon: 9 }, teas: [{ name: 'Assam' }, { name: 'Sencha' }], last: '' }">
        <template x-for="[day, hour] in Object.entries(hours)"><output x-text="day + hour"></output></template>
        <template x-for="{ name } of teas"><p><b x-ref="tea" x-text="name"></b><input></p></template>
        <button @click="last = $refs.tea.textContent; teas.shift()">Drop</button><output x-text="last"></output></div>`,
    async steps({ page, click, shows }) {
      await page.locator('input').first().fill('first');
      await click('Drop');
      await shows('output', 'mon9', 'Sencha');
      await shows('b', 'Sencha');
      await expect(page.locator('input')).toHaveValue('first');
    },
  },

  '$watch is deep, and has a copy of the old value': {
    markup: `<p x-data="{ user: { age: 1 }, heard: '', times: 0 }"
        x-init="$watch('user', (now, before) => heard = before.age + ' to ' + now.age); $watch('user', () => times++)">
      <button @click="user.age++">Older</button><output x-text="heard + ', ' + times"></output></p>`,
    async steps({ click, shows }) {
      await click('Older');
      await shows('output', '1 to 2, 1');
    },
  },

  'what $persist saved under Alpine is still there': {
    markup: `<p x-data="{ cups: $persist(0), note: $persist('').as('a note').using(sessionStorage) }">
      <button @click="cups++; note += '.'; $store.theme.flips++">Add</button>
      <output x-text="cups + note + $store.theme.flips"></output></p>`,
    script: `document.addEventListener('alpine:init', () => {
        Alpine.store('theme', { flips: Alpine.$persist(0).as('flips') })
      })`,
    async steps({ page, click, shows, isConverted }) {
      await shows('output', isConverted ? '1.1' : '00');
      await click('Add');
      await shows('output', isConverted ? '2..2' : '1.1');
      await page.reload();
      await shows('output', isConverted ? '2..2' : '1.1');
    },
  },

  'masks shape what is typed, and keep the caret': {
    markup: `<p x-data="{ day: '1201', sum: '' }"><input id="day" x-mask="99/99/9999" x-model="day">
      <input id="sum" x-mask:dynamic="$money($input)" x-model="sum"><output x-text="day + ' ' + sum"></output></p>`,
    async steps({ page, press, shows }) {
      await shows('output', '12/01');
      await page.locator('#day').press('Home');
      await page.keyboard.type('3x45');
      await page.locator('#sum').pressSequentially('1234567.891');
      await shows('output', '34/51/201 1,234,567.89');
      await press('Backspace');
      await shows('output', '34/51/201 1,234,567.8');
    },
  },

  'a promise is shown, an effect counts its runs, and data attributes say true': {
    markup: `<p x-data="{ n: 1, runs: 0, async label() { return 'No. ' + this.n } }" x-effect="n; runs++" :data-many="n > 1">
      <button @click="n++">Next</button><output x-text="await label()"></output><output x-text="runs"></output>
      <output x-html="'<b>' + n + '</b>'"></output></p>`,
    async steps({ page, click, shows }) {
      await shows('output', 'No. 1', '1', '1');
      await click('Next');
      await shows('output', 'No. 2', '2', '2');
      await expect(page.locator('p')).toHaveAttribute('data-many', 'true');
    },
  },

  'keys do not mind Shift, and a stopped click is not outside': {
    markup: `<div x-data="{ keys: 0, outside: 0, stopped: 0 }"><input @keydown.tab.prevent="keys++" @keydown.enter="keys += 10">
      <p @click.outside="outside++">Panel</p><button @click.stop="stopped++">Stop</button><button>Plain</button>
      <output x-text="[keys, outside, stopped]"></output></div>`,
    async steps({ page, click, shows }) {
      for (const key of ['Shift+Tab', 'Tab', 'Shift+Enter']) await page.locator('input').press(key);
      await click('Stop');
      await shows('output', '12,0,1');
      await click('Plain');
      await shows('output', '12,1,1');
    },
  },

  'a teleported modal traps the focus, and its backdrop takes clicks': {
    markup: `<div x-data="{ open: false }"><button id="open" @click="open = true">Open</button>
      <template x-teleport="body"><div x-show="open"><p @click="open = false">Backdrop</p>
        <div x-trap.inert.noscroll="open"><input id="name"></div></div></template></div>`,
    async steps({ page, click, press, focused }) {
      await click('Open');
      await focused('#name');
      await press('Tab');
      await focused('#name');
      await expect(page.locator('p')).toHaveAttribute('aria-hidden', 'true');
      await page.locator('p').click();
      await expect(page.locator('#name')).toBeHidden();
    },
  },

  'markup is assigned, from an expression and from the script': {
    markup: `<div x-data><output x-ref="a"></output><output x-ref="b"></output>
      <button @click="$refs.a.innerHTML = '<b>Assam</b>'" @click.once="$refs.b.innerHTML = '<b>' + document.characterSet + '</b>'">Fill</button></div>`,
    async steps({ click, shows }) {
      await click('Fill');
      await shows('b', 'Assam', 'UTF-8');
    },
  },

  'a setter reaches an outer variable, and a field fills in nothing by itself': {
    markup: `<div x-data="{ active: 1, form: {} }"><input x-model="form.name"><output x-text="active + JSON.stringify(form)"></output>
      <p x-data="{ get open() { return this.active === 2 }, set open(on) { this.active = on ? 2 : 0 } }">
        <button @click="open = !open">Toggle</button></p></div>`,
    async steps({ click, shows }) {
      await click('Toggle');
      await shows('output', '2{}');
    },
  },

  'x-intersect and x-collapse': {
    markup: `<div x-data="{ seen: [], open: false }"><button @click="open = !open">Toggle</button><output x-text="seen.toSorted()"></output>
      <p x-show="open" x-collapse.duration.20ms x-intersect.once="seen.push('in')" x-intersect.full="seen.push('full')"
        x-intersect:leave.once="seen.push('out')">Tea</p></div>`,
    async steps({ click, shows }) {
      await shows('output', 'out');
      await click('Toggle');
      await shows('output', /^(full,)+in,out$/);
    },
  },
});
