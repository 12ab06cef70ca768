import { describe, expect, test, vi } from 'vitest';
import { html, Let, Q, render, tags, WebComponent } from '../../src/entries/index.js';
import { $, mount, owned, takeMessages, texts } from '../support/page.js';

async function show(view) {
  await mount('<main></main>');
  owned(() => render(view, $('main')));
  await Q.idle();
}

describe('a name that starts with "on"', () => {
  test('is an attribute unless it is an event or is given a listener', async () => {
    const [isOnline, step, onrename] = [new Let(true), new Let(1), vi.fn()];
    await show(
      html`<x-user online=${isOnline} only=${'tea'} onboarding="step ${step}" ?once=${1} onrename=${onrename}></x-user>`,
    );
    const user = $('x-user');
    const read = () => ['online', 'only', 'onboarding', 'once'].map((n) => user.getAttribute(n));
    expect(read()).toEqual(['', 'tea', 'step 1', '']);
    isOnline.value = false;
    step.value++;
    await Q.idle();
    user.dispatchEvent(new Event('rename'));
    expect(read()).toEqual([null, 'tea', 'step 2', '']);
    expect(onrename).toHaveBeenCalledOnce();
  });

  test("may be a component's prop, which a function works out and which reflects", async () => {
    new WebComponent({ tagName: 'x-peer', props: { online: { default: false, reflect: true } } });
    const peers = new Let(0);
    await show(html`<x-peer online=${() => peers.value > 0}></x-peer>`);
    peers.value++;
    await Q.idle();
    expect([$('x-peer').online, $('x-peer').hasAttribute('online')]).toEqual([true, true]);
  });

  test('is an attribute for at-bind too', async () => {
    await mount(`<p at-bind="online: true; only: 'tea'"></p>`);
    expect($('p').matches('[online][only=tea]')).toBe(true);
  });

  test.each(['onclick', 'onMouseOver', 'onfocusin', 'ontouchstart', 'onbegin', 'onanimationend'])(
    'never takes a string if it is %s',
    async (name) => {
      await show([tags.p({ [name]: 'go()' }), tags['x-user']({ [name]: 'go()' })]);
      expect([$(`[${name}]`), takeMessages().length]).toEqual([null, 2]);
    },
  );
});

test('the classes and styles of several bundles add up, and the last one wins a style', async () => {
  const [size, isWarm] = [new Let('20px'), new Let(true)];
  const big = { class: 'big', style: () => `font-size: ${size.value}; color: blue` };
  const warm = { class: { warm: isWarm }, style: { color: isWarm.map((is) => is && 'red') } };
  await show(html`<p class="own" ${[big, null, warm]}></p>`);
  const read = ({ className, style }) => [className, style.fontSize, style.color];
  expect(read($('p'))).toEqual(['own big warm', '20px', 'red']);
  size.value = '9px';
  await Q.idle();
  expect(read($('p'))).toEqual(['own big warm', '9px', 'red']);
  isWarm.value = false;
  await Q.idle();
  expect(read($('p'))).toEqual(['own big', '9px', 'blue']);
});

test('`is` makes the customised element', async () => {
  const save = new WebComponent({ extends: 'button', onConnected: () => 'Save' });
  await show([tags.button({ is: save.tagName }, 'plain'), save.element()]);
  expect(texts(`button[is=${save.tagName}]`)).toEqual(['Save', 'Save']);
});

describe.each([
  [
    'replaces each text',
    (texts, font) => texts.forEach((text) => void text.replaceWith(font(text))),
  ],
  [
    'joins texts that stand side by side',
    (texts, font) => {
      texts[0].before(font(...texts));
      for (const text of texts) text.remove();
    },
  ],
])('after a translation that %s', (_way, translate) => {
  const font = (...texts) => {
    const textContent = texts.map(({ data }) => data.toUpperCase()).join('');
    return Object.assign(document.createElement('font'), { textContent });
  };

  test('a hole goes on showing text and views', async () => {
    const cups = new Let(1);
    await show(html`<p>cups: ${cups} left</p>`);
    for (const value of [2, html`<b>no</b>`]) {
      translate(
        [...$('p').childNodes].filter((node) => node instanceof Text),
        font,
      );
      cups.value = value;
      await Q.idle();
      expect($('p').textContent.toLowerCase()).toBe(`cups: ${value === 2 ? 2 : 'no'} left`);
    }
  });
});
