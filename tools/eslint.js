import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/', 'docs/reference/', 'tools/temp/', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.browser } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/**/{src,kernels}/**/*.ts', 'tools/bench/src/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // dependency-cruiser drops the `node:` prefix, so it cannot require it.
      'no-restricted-imports': [
        'error',
        ...builtinModules.map((name) => ({ name, message: `Import node:${name}.` })),
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      eqeqeq: 'error',
    },
  },
);
