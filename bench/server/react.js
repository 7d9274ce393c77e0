import { useEffect, useMemo, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { jsx, jsxs } from 'react/jsx-runtime';

function Row({ label }) {
  const [count, setCount] = useState(0);
  const [selected] = useState('no');
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => setCount(1), []);
  const children = [title, ' ', count, ' ', selected];
  return jsxs('button', { onClick: () => setCount(count + 1), children });
}

const List = ({ labels }) =>
  jsx('div', { children: labels.map((label) => jsx(Row, { label }, label)) });

export const render = (labels) => renderToString(jsx(List, { labels }));
