import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Each layer may import only those listed with it. */
const LAYERS = {
  core: [],
  order: ['core'],
  sources: ['core'],
  collectors: ['core', 'order'],
  ops: ['core', 'order', 'collectors'],
  async: ['core', 'order', 'sources', 'collectors', 'ops'],
  'fp-ts': ['core', 'order', 'sources', 'collectors', 'ops'],
}

const restrictImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
})

const layers = Object.entries(LAYERS).map(([layer, allowed]) => ({
  files: [`src/${layer}/**`],
  rules: restrictImports(
    {
      regex: `^\\.\\./(?!(${allowed.join('|')})/)`,
      message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: '^[^.]',
      allowTypeImports: layer === 'fp-ts',
      message: 'There are no runtime dependencies.',
    },
  ),
}))

export default defineConfig(
  { ignores: ['dist', '.cache', 'coverage', 'tests/compat/releases'] },
  js.configs.recommended,
  ts.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  {
    files: ['examples/dashboard/**', 'tests/browser/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**'],
    rules: {
      // No Node or DOM globals are declared here, so using one is an error.
      'no-undef': 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['src/async/**'],
    languageOptions: {
      globals: { AbortController: false, AbortSignal: false, ReadableStream: false },
    },
  },
  layers,
  {
    files: ['src/index.ts'],
    rules: restrictImports({
      regex: '^\\./(async|fp-ts)/',
      message: 'These are entries of their own.',
    }),
  },
  {
    files: ['tests/**', 'examples/**', 'bench/**'],
    rules: restrictImports({ regex: '/src/', message: 'Use the public entries.' }),
  },
)
