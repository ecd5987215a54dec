import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['pkg/', 'target/', 'www/dist/', 'test-results/', '**/node_modules/', 'bench/dist/', 'server/dist/'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.{ts,tsx}'] })),
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['tests/**', 'bench/**'], languageOptions: { globals: { QuireForm: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { jsxPragma: 'h', jsxFragmentName: 'Fragment' } },
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }] },
  },
];
