import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Each folder may import only itself and those listed with it. A later entry overrides an earlier. */
const LAYERS = {
  core: [],
  'core/checks': [],
  'core/equality': ['core/checks'],
  'core/warnings': ['core/checks', 'core/equality'],
  'core/arguments': ['core/checks', 'core/warnings', 'core/types'],
  'core/keys': ['core/checks', 'core/equality', 'core/warnings'],
  'core/sequence': ['core/checks', 'core/warnings', 'core/types'],
  'core/fold': ['core/checks', 'core/sequence', 'core/types'],
  order: ['core'],
  sources: ['core'],
  time: ['core'],
  collectors: ['core', 'order', 'time'],
  ops: ['core', 'order', 'collectors'],
  async: ['core', 'order', 'sources', 'collectors', 'ops'],
  'fp-ts': ['core', 'order', 'sources', 'collectors', 'ops'],
  internal: ['core', 'order', 'collectors', 'ops', 'fp-ts'],
  compiler: ['core', 'internal'],
}

const restrictImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
})

/** Matches a relative import of any layer that `layer` may not use. */
function forbiddenTo(layer) {
  const allowed = [layer, ...LAYERS[layer]]
  const names = [...Object.keys(LAYERS), 'index']
    .filter((other) => !allowed.some((each) => other === each || other.startsWith(`${each}/`)))
    .map((other) => other.replace('core/', '(core/)?'))
  const coreFiles = layer.startsWith('core/') ? ['pipe', 'flow', 'operator', 'collector'] : []
  return `^(\\.\\./)+(${[...names, ...coreFiles].join('|')})(/|\\.js)`
}

const layers = Object.entries(LAYERS).map(([layer, allowed]) => ({
  files: [`src/${layer}/**`],
  rules: restrictImports(
    {
      regex: forbiddenTo(layer),
      message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    {
      regex: '/warnings/(allowance|warn)\\.js$',
      message: 'A warning and its cost belong in a file of core/warnings.',
    },
    {
      regex: layer === 'compiler' ? '^(?!node:)[^.]' : '^[^.]',
      allowTypeImports: layer === 'fp-ts' || layer === 'compiler',
      message: 'There are no runtime dependencies.',
    },
  ),
}))

/** What each phase of the compiler must not import, so that they run one way. */
const LATER_PHASES = {
  analyse: 'generate|templates|rewrite|plugin',
  generate: 'templates|rewrite|plugin',
  templates: 'rewrite|plugin',
  rewrite: 'templates|plugin',
}

const phases = Object.entries(LATER_PHASES).map(([phase, later]) => ({
  files: [`src/compiler/${phase}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^\\.\\./(${later})/`, message: 'The phases run one way.' }] },
    ],
  },
}))

const usePublicEntries = { regex: '/src/', message: 'Use the public entries.' }

export default defineConfig(
  {
    ignores: ['**/dist', '**/.cache', 'site/.vitepress/.temp', 'coverage', 'tests/compat/releases'],
  },
  js.configs.recommended,
  ts.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['examples/explorer/**', 'tests/toolchains/**', 'site/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**'],
    rules: {
      // No Node or DOM globals are declared here, so using one is an error.
      'no-undef': 'error',
      // Checks read `arguments`, since a rest parameter would show in the public types.
      'prefer-rest-params': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_$' },
      ],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  {
    files: ['src/async/**'],
    languageOptions: {
      globals: {
        AbortController: false,
        AbortSignal: false,
        ReadableStream: false,
        WeakRef: false,
        FinalizationRegistry: false,
      },
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  layers,
  phases,
  {
    files: ['src/index.ts'],
    rules: restrictImports({
      regex: '^\\./(async|fp-ts|compiler|internal)/',
      message: 'These are entries of their own.',
    }),
  },
  {
    files: ['tests/**', 'scripts/**'],
    rules: restrictImports(usePublicEntries),
  },
  {
    files: ['bench/**', 'examples/**'],
    rules: restrictImports(usePublicEntries, {
      regex: '/(scripts|tests)/',
      message: 'Imports go from scripts to bench, and never back.',
    }),
  },
)
