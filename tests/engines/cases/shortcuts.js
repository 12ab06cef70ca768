// A shortcut reaches only what the visitor could reach.
import { expect, open, test, until } from '../page/index.js';

const key = (name, attributes = '') =>
  `<button id="${name}" at-shortcut="x: log.push('${name}')" ${attributes}>${name}</button>`;

async function openWith(html) {
  const page = await open(`<main at-state="{ log: [] }"><h1>Keys</h1>${html}</main>`, {
    csp: true,
  });
  await page.click('h1');
  return page;
}

async function firedBy(page, name) {
  await page.press(name);
  return page.scope('main').log.splice(0).join();
}

test('only the top modal dialog has shortcuts, even when it has lost the focus', async () => {
  const page = await openWith(`${key('page')}
    <dialog id="top">${key('upper')}<input id="gone" type="button" autofocus></dialog>
    <dialog id="below">${key('lower')}</dialog>`);
  page.$('#below').showModal();
  expect(await firedBy(page, 'x')).toBe('lower');
  page.$('#top').showModal();
  expect(await firedBy(page, 'x')).toBe('upper');
  page.$('#gone').remove();
  expect(await firedBy(page, 'x')).toBe('upper');
  for (const dialog of page.$$('dialog')) dialog.close();
  page.$('#top').show();
  expect(await firedBy(page, 'x')).toBe('page,upper,lower');
});

test('a modal dialog escapes an inert parent, but not its own inert', async () => {
  const page = await openWith(
    `<div inert><dialog>${key('in')}${key('off', 'inert')}</dialog></div>`,
  );
  expect(await firedBy(page, 'x')).toBe('');
  page.$('dialog').showModal();
  expect(await firedBy(page, 'x')).toBe('in');
});

test('inertness and dialogs reach through slots and shadow roots', async () => {
  const page = await openWith(
    `${key('page')}<div id="box">${key('slotted')}</div><div id="dead" inert></div>`,
  );
  const { document, Attune } = page;
  const dialog = page
    .$('#box')
    .attachShadow({ mode: 'open' })
    .appendChild(document.createElement('dialog'));
  dialog.append(document.createElement('slot'));
  const root = page.$('#dead').attachShadow({ mode: 'open' });
  root.appendChild(document.createElement('b')).setAttribute('at-shortcut', "x: log.push('dead')");
  Attune.observe(root);
  await page.idle();
  expect(await firedBy(page, 'x')).toBe('page,slotted');
  dialog.showModal();
  expect(await firedBy(page, 'x')).toBe('slotted');
});

test('Escape closes a modal dialog or a popover, whatever shortcuts the page has', async () => {
  const page = await openWith(`<div at-shortcut="escape: log.push('markup')">
    <dialog><button>OK</button></dialog><p popover>Tip</p></div>`);
  const asyncCallback = () => page.scope('main').log.push('script');
  new page.Attune.ShortCut({ keys: 'escape', asyncCallback });
  page.$('dialog').showModal();
  expect(await firedBy(page, 'Escape')).toBe('');
  await until(() => !page.$('dialog').open);
  page.$('p').showPopover();
  await page.press('Escape');
  await until(() => !page.$('p').matches(':popover-open'));
  expect(page.scope('main').log.join()).toBe('markup,script');
});
