import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Top to bottom. A folder imports only from the rows below its own. */
const LAYERS = [
  ['cli'], ['conformance'], ['io'], ['matrix'], ['superlu', 'umfpack'], ['ordering'], ['lapack'], ['blas'], ['wasm'], ['core'],
];

const layering = LAYERS.flatMap((row, depth) => row.map((layer) => {
  const notBelow = LAYERS.slice(0, depth + 1).flat().filter((other) => other !== layer);
  const patterns = layer === 'cli' ? [] : [
    { regex: `^(\\.\\./)+(${notBelow.join('|')})/`, message: 'Imports point down the list of layers only.' },
    { regex: '^node:', message: 'Only the command may need Node.' },
  ];
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}));

const UNNAMED_FLAG = {
  selector: ':matches(CallExpression, NewExpression) > Literal[raw=/^(true|false)$/]',
  message: 'Give this flag a name, as core/flags.ts does with LOWER and UNIT.',
};

export default defineConfig(
  { ignores: ['dist', 'site', '**/derived'] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['docs/playground/**', 'test/package/page/**'], languageOptions: { globals: { ...globals.browser, CONTRACTS: 'readonly' } } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] } },
  { files: ['src/blas/**', 'src/lapack/**'], ignores: ['**/assembly/**'], rules: { 'no-restricted-syntax': ['error', UNNAMED_FLAG] } },
  layering,
);
