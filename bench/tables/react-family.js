const select = (id) => (location.hash = id);

/** The table of React or Preact, with memoized rows. */
export function tableComponent({ createElement: h, memo, useState }) {
  const Row = memo(({ item, isSelected }) => {
    const [isStarred, setStarred] = useState(false);
    return h(
      'tr',
      { className: isSelected ? 'selected' : '' },
      h('td', null, item.id),
      h('td', null, h('a', { onClick: () => select(item.id) }, item.label)),
      h('td', null, h('button', { onClick: () => setStarred(!isStarred) }, isStarred ? '★' : '☆')),
      h('td'),
    );
  });
  return ({ items, selectedId }) => {
    const rows = items.map((item) =>
      h(Row, { key: item.id, item, isSelected: item.id === selectedId }),
    );
    return h('table', null, h('tbody', null, rows));
  };
}
