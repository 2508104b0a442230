import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import inkframe from './tools/checks/eslint-plugin.js';

export default defineConfig(
  globalIgnores(['dist', 'out']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { inkframe },
    rules: {
      eqeqeq: ['error', 'smart'],
      // The compiler reports these, and knows Node's globals.
      'no-undef': 'off',
      // Heavy packages load on first use, and the tools are CommonJS.
      '@typescript-eslint/no-require-imports': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'inkframe/no-cycle': 'error',
    },
  },
  {
    files: ['{src,platform,samples,tools}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Keeps the import rules right about what is erased.
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
  },
  { files: ['{src,platform}/**/*.{ts,js}'], rules: { 'inkframe/direction': 'error' } },
  {
    files: ['src/**/*.ts'],
    rules: { 'inkframe/windowless': 'error', 'inkframe/portable-packages': 'error' },
  },
  { files: ['samples/**/*.ts'], rules: { 'inkframe/public-imports': 'error' } },
);
