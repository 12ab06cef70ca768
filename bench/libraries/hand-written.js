const TABLE = '<table><tbody></tbody></table>';
const ROW = '<tr><td> </td><td><a> </a></td><td><a><span>×</span></a></td><td></td></tr>';

export function table(root) {
  root.innerHTML = TABLE;
  const body = root.querySelector('tbody');
  body.innerHTML = ROW;
  const pattern = body.removeChild(body.firstChild);
  let rows = [];
  let selected;

  function append(items) {
    for (const item of items) {
      const node = pattern.cloneNode(true);
      const text = node.firstChild.nextSibling.firstChild.firstChild;
      node.firstChild.firstChild.data = item.id;
      text.data = item.label;
      rows.push({ item, node, text });
      body.appendChild(node);
    }
  }

  function clear() {
    body.textContent = '';
    rows = [];
    selected = undefined;
  }

  body.addEventListener('click', ({ target }) => {
    const node = target.closest('tr');
    if (target.closest('td').cellIndex === 1) {
      if (selected) selected.className = '';
      selected = node;
      node.className = 'danger';
    } else {
      const index = rows.findIndex((row) => row.node === node);
      rows.splice(index, 1);
      node.remove();
    }
  });

  return {
    append,
    clear,
    replace(items) {
      clear();
      append(items);
    },
    update(indexes) {
      for (const index of indexes) rows[index].text.data = rows[index].item.label += ' !!!';
    },
    swap(a, b) {
      const afterSecond = rows[b].node.nextSibling;
      body.insertBefore(rows[b].node, rows[a].node);
      body.insertBefore(rows[a].node, afterSecond);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}

export const widget = '<div data-counter><button>+</button><span></span></div>';

export function afterSwap(root) {
  for (const counter of root.querySelectorAll('[data-counter]')) {
    const output = counter.querySelector('span');
    let count = 0;
    output.textContent = count;
    counter.querySelector('button').addEventListener('click', () => {
      output.textContent = ++count;
    });
  }
}
