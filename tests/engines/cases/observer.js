import { expect, open, route, test } from '../page/index.js';

const counter = (id) => `<p id="${id}" at-state="{ n: 1 }" at-text="n"></p>`;

/** Registers a Lifecycle for `[watched]`, and returns the list of what happens to it. */
async function watch(page) {
  const log = [];
  new page.Attune.Lifecycle({
    attr: 'watched',
    onConnected({ element }) {
      log.push(`+${element.id}`);
      return () => log.push(`-${element.id}`);
    },
  });
  await page.idle();
  return log;
}

test('inserted markup is bound before the next frame, with nobody asking', async () => {
  const page = await open('<main></main>');
  page.$('main').innerHTML = counter('a');
  await new Promise((resolve) => page.window.requestAnimationFrame(resolve));
  expect(page.texts('p')).toEqual(['1']);
});

test('HTML and SVG elements connect once each, in document order', async () => {
  const page = await open('<main></main>');
  const log = await watch(page);
  page.$('main').innerHTML =
    '<p id="a" watched><b id="b" watched></b></p><svg><g id="c" watched></g></svg>';
  page.$('#a').insertAdjacentHTML('beforeend', '<i id="d" watched></i>');
  await page.idle();
  expect(log).toEqual(['+a', '+b', '+d', '+c']);
});

test('an element that comes and goes in one turn never connects', async () => {
  const page = await open('<main></main>');
  const log = await watch(page);
  page.$('main').innerHTML = '<p id="a" watched></p>';
  page.$('main').innerHTML = '<p id="b" watched></p>';
  await page.idle();
  expect(log).toEqual(['+b']);
});

test('an element that is back in the same turn has only moved', async () => {
  const page = await open(`<main watched id="m">${counter('a')}</main><aside></aside>`);
  const log = await watch(page);
  page.scope('#a').n = 2;
  const main = page.$('main');
  main.remove();
  page.$('aside').append(main);
  await page.idle();
  page.scope('#a').n++;
  await page.idle();
  expect([log, page.texts('p')]).toEqual([['+m'], ['3']]);
});

test('an element that is back in a later turn connects again', async () => {
  const page = await open('<p id="a" watched></p>');
  const log = await watch(page);
  const element = page.$('p');
  element.remove();
  await page.idle();
  page.document.body.append(element);
  await page.idle();
  expect(log).toEqual(['+a', '-a', '+a']);
});

test('a child taken out of a subtree that was just removed disconnects too', async () => {
  const page = await open('<main><p id="a" watched></p></main>');
  const log = await watch(page);
  const child = page.$('p');
  page.$('main').remove();
  child.remove();
  await page.idle();
  expect(log).toEqual(['+a', '-a']);
});

test('adding, changing and removing an attribute in place all take effect', async () => {
  const page = await open(counter('a'));
  const log = await watch(page);
  page.$('p').setAttribute('watched', '');
  page.$('p').setAttribute('at-text', 'n + 10');
  await page.idle();
  page.$('p').removeAttribute('watched');
  await page.idle();
  expect([log, page.texts('p')]).toEqual([['+a', '-a'], ['11']]);
});

test('a foreign change is not lost among the rows that Attune inserts in the same turn', async () => {
  const page = await open(`<main></main>
    <ul at-state="{ rows: [] }" at-for="row in rows"><li><b at-text="row"></b></li></ul>`);
  page.$('main').innerHTML = counter('before');
  page.scope('ul').rows.push('x', 'y');
  page.Attune.Q.flush();
  page.$('li').insertAdjacentHTML('beforeend', '<i at-text="row + row"></i>');
  await page.idle();
  expect(page.texts('p, b, i')).toEqual(['1', 'x', 'xx', 'y']);
});

test('a list that is still being parsed is not taken for whole', async () => {
  // The browser delivers mutations while the parser waits for the script in the middle.
  await route('/pause.js', '');
  const page = await open(
    `<ul at-state="{ rows: ['x', 'y'] }" at-for="row in rows">
      <li><b at-text="row"></b><script src="/pause.js"></script><i at-text="row + row"></i></li>
    </ul>`,
    { build: null, head: '<script src="/lib/attune.min.js"></script>' },
  );
  expect(page.texts('b, i')).toEqual(['x', 'xx', 'y', 'yy']);
});
