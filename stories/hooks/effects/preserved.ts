import { bind, define, html, preserved, useEffect, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** The update strategy that compares by value: a new but equal object is no change. */
define('demo-preserved', { styles }, () => {
  const text = useState('red');
  const [searches, setSearches] = useState(0);
  const query = { words: text.value.toLowerCase().split(' ').filter(Boolean) };

  // eslint-disable-next-line react-hooks/exhaustive-deps -- React's rule knows only arrays
  useEffect(() => setSearches((count) => count + 1), preserved(query));

  return html`
    <label>Words (spaces and case change nothing) <input ${bind(text)} /></label>
    <output>Searches: ${searches}, for ${JSON.stringify(query)}</output>
  `;
});
