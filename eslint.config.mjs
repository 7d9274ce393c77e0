import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE_FILES = ['**/*.mjs', '**/*.node.test.js', 'src/tooling/**', 'test/tooling/**'];

export default defineConfig(
  globalIgnores(['dist*/', 'coverage/', 'storybook-static/']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-var': 'error',
      'prefer-const': ['error', { ignoreReadBeforeAssign: true }],
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  { files: NODE_FILES, languageOptions: { globals: globals.node } },
  {
    files: ['test/**/*.js', 'stories/**/*.test.js'],
    ignores: NODE_FILES,
    languageOptions: { globals: { ...globals.mocha, gc: 'readonly' } },
  },
);
