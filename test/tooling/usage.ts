import type { Plugin } from '@custom-elements-manifest/analyzer';
import { defineConfig } from 'eslint/config';
import lintPlugin from 'hook-element/eslint-plugin';
import manifestPlugin from 'hook-element/manifest-plugin';

defineConfig(lintPlugin.configs.recommended, {
  plugins: { 'hook-element': lintPlugin },
  extends: [lintPlugin.configs.recommended],
});

export const plugins: Plugin[] = [manifestPlugin()];

// @ts-expect-error There is no such config.
defineConfig(lintPlugin.configs.strict);
