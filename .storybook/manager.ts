import { addons } from 'storybook/manager-api';
import { currentTheme, NAME, watchTheme } from './theme.js';

addons.register(NAME, (api) => {
  const channel = addons.getChannel();
  const applyTheme = () => api.setOptions({ theme: currentTheme(channel) });
  applyTheme();
  watchTheme(channel, applyTheme);
});

// Storybook ends every title with its own name, and has no setting for that.
new MutationObserver(() => {
  const title = document.title.replace(/Storybook$/, NAME);
  if (title !== document.title) document.title = title;
}).observe(document.querySelector('title')!, { childList: true });
