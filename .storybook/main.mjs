import { fromRoot } from '../scripts/paths.mjs';
import { serveEcho } from './echo-server.mjs';

/** The library's own names lead to its source, so the catalog needs no build and follows edits. */
const alias = [
  { find: /^hook-element$/, replacement: fromRoot('src/index.ts') },
  { find: /^hook-element\/(recipes|testing)$/, replacement: fromRoot('src/$1/index.ts') },
];

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  staticDirs: [
    { from: '../demo/icon.svg', to: '/favicon.svg' },
    { from: '../stories/data', to: '/data' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, changeDetection: false, sidebarOnboardingChecklist: false },
  async viteFinal(config) {
    const { mergeConfig } = await import('vite');
    // Storybook hands Vite its own HTTP server, but not when it builds.
    const server = config.server?.hmr?.server;
    if (server) serveEcho(server);
    // Vite would find these only once the page is open, and load it a second time.
    const optimizeDeps = { include: ['react/jsx-dev-runtime', 'storybook/theming'] };
    return mergeConfig(config, { resolve: { alias }, optimizeDeps });
  },
};
