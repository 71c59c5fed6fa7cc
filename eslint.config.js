import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const TEXT_ATTRIBUTES = [
  'alt',
  'aria-label',
  'cancel',
  'confirm',
  'hint',
  'label',
  'tab',
  'text',
  'title',
];

export default [
  { ignores: ['dist', 'test-output', 'ui/api/schema.d.ts'] },
  js.configs.recommended,
  ...ts.configs.strict,
  ...vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'max-lines': ['error', 320],
      'no-restricted-syntax': [
        'error',
        {
          selector: "CallExpression[callee.property.name='pluck'] > Literal[value=/[A-Z][^.]*$/]",
          message: 'Knex plucks before it maps names, so this gives undefined. Use snake_case.',
        },
      ],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  {
    files: ['ui/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    files: ['ui/**/*.vue'],
    rules: {
      // test/ui/locales/bare-text.test.ts looks at scripts and expressions.
      'vue/no-bare-strings-in-template': [
        'error',
        { allowlist: ['/[^\\p{L}]+/u', 'Espalier'], attributes: { '/.+/': TEXT_ATTRIBUTES } },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
];
