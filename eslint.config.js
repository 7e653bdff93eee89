import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const tests = ['**/*.spec.ts', 'projects/ngx-tabkit/**/test/**', 'projects/e2e/**'];

export default defineConfig(
  { ignores: ['**/dist', '**/.angular', '**/generated', 'test-results'] },
  {
    files: ['**/*.js'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, ts.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: { curly: ['error', 'multi-line', 'consistent'] },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['projects/ngx-tabkit/**/*.ts'],
    ignores: tests,
    rules: {
      '@angular-eslint/directive-selector': [
        'error',
        [
          { type: 'attribute', prefix: 'tk', style: 'camelCase' },
          { type: 'element', prefix: 'tk', style: 'kebab-case' },
        ],
      ],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
