import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import typescript from 'typescript-eslint';

const SANDPACK = { regex: 'sandpack', message: 'Only components/editor imports Sandpack.' };
const NO_REACT = { regex: '^react|/components/', message: 'Logic in src/ does not know the views.' };
const NO_CONTENT = { regex: '/content/', message: 'Components get content through src/book.' };

const outsideModule = (depth) => ({
  regex: `^(?!\\.)|^(\\.\\./){${depth}}`,
  message: 'The shared module imports nothing outside itself.',
});

const imports = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_$', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{src,components,scripts}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['components/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  // A starter leaves its parameters for the reader to use, and a wrong answer ignores them.
  {
    files: ['content/*/exercises/*/{starter,attempts}.ts'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'require-yield': 'off',
      'no-unused-private-class-members': 'off',
    },
  },

  // Imports point one way: content, then components, then src.
  imports(['components/**'], [SANDPACK, NO_CONTENT], ['components/editor/**']),
  imports(['src/**'], [SANDPACK, NO_REACT], ['src/pages/**']),
  imports(
    ['src/engine/**'],
    [
      SANDPACK,
      NO_REACT,
      {
        regex:
          '\\.\\./(book|build|classroom|drawing|dsa|figures|links|offline|sandbox|storage|tasks|text|type-checker)/',
        message: 'The engine imports nothing else of the project.',
      },
    ],
  ),
  imports(['src/dsa/*/solutions/*'], [outsideModule(3)]),
  imports(
    ['src/dsa/*/*'],
    [
      outsideModule(2),
      { regex: '/solutions/', message: 'What a chapter teaches does not rely on a solution.' },
    ],
  ),
);
