import { define, html, useState } from 'hook-element';
import { useDocumentTitle } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Sets the title of the page, which here is the story's frame, and restores it on removal. */
define('demo-use-document-title', { styles }, () => {
  const [unread, setUnread] = useState(0);
  const title = `Inbox (${unread})`;
  useDocumentTitle(title);

  return html`
    <button @click=${() => setUnread(unread + 1)}>Receive a letter</button>
    <output>The title is “${title}”.</output>
  `;
});
