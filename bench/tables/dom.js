// The limit: each operation touches only what it must, and one listener serves all rows.
import { expose } from '../page/harness.js';

const template = document.createElement('template');
template.innerHTML = '<tr><td> </td><td><a> </a></td><td><button>☆</button></td><td></td></tr>';

const labelOf = (row) => row.firstChild.nextSibling.firstChild.firstChild;

function makeRow({ id, label }) {
  const row = document.importNode(template.content.firstChild, true);
  row.firstChild.firstChild.data = id;
  labelOf(row).data = label;
  return row;
}

function mountTable(container) {
  const body = container.appendChild(document.createElement('table')).createTBody();
  body.addEventListener('click', ({ target }) => (location.hash = target.closest('tr').rowIndex));
  let rows = [];
  let selected;

  const operations = {
    append(items, [from]) {
      for (const item of items.slice(from)) rows.push(body.appendChild(makeRow(item)));
    },
    replace(items) {
      body.textContent = '';
      rows = [];
      operations.append(items, [0]);
    },
    update(items, indexes) {
      for (const index of indexes) labelOf(rows[index]).data = items[index].label;
    },
    select(_, [index]) {
      if (selected) selected.className = '';
      (selected = rows[index]).className = 'selected';
    },
    swap(_, [a, b]) {
      const afterB = rows[b].nextSibling;
      body.insertBefore(rows[b], rows[a]);
      body.insertBefore(rows[a], afterB);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
    remove: (_, [index]) => rows.splice(index, 1)[0].remove(),
  };
  return { show: (items, _, { type, indexes }) => operations[type](items, indexes) };
}

expose({ mountTable });
