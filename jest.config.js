const onSource = {
  displayName: 'source',
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/\\.cache/'],
  transform: {
    // Tests are only transpiled. Types have a suite of their own, in tests/types.
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'CommonJS', target: 'ES2022', rootDir: '.', noEmit: false } },
    ],
  },
  moduleNameMapper: {
    '^pipefold$': '<rootDir>/src/index.ts',
    '^pipefold/(async|fp-ts|internal)$': '<rootDir>/src/$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  setupFiles: ['<rootDir>/tests/support/seed.ts'],
  setupFilesAfterEnv: ['requireAssertions', 'unexpectedWarnings'].map(
    (file) => `<rootDir>/tests/support/${file}.ts`,
  ),
  testEnvironment: '<rootDir>/tests/support/environment.cjs',
  globals: { IS_BUILT: false, IS_PRODUCTION: false },
}

/** The tests that load dist, in this process or in another. */
const NEED_THE_BUILD = [
  'async/(leaks|model|processes)',
  'compat/declarations',
  'docs/docs',
  'examples/',
  'outside/d3Time',
  'package/',
  'types/',
].map((path) => `/tests/${path}`)

/** The tests that have a package of their own. jest.external.config.js runs them. */
export const EXTERNAL = ['toolchains', 'runtimes', 'frameworks'].map(
  (folder) => `/tests/${folder}/`,
)

export const withBuild = {
  ...onSource,
  displayName: 'built',
  testMatch: undefined,
  testRegex: NEED_THE_BUILD.map((path) => `${path}.*\\.test\\.ts$`),
  globalSetup: '<rootDir>/tests/support/preparePackage.mjs',
  globals: { IS_BUILT: true, IS_PRODUCTION: false },
}

const onProduction = {
  ...withBuild,
  displayName: 'production',
  testRegex: [
    '/contract/(operators|collectors|agreement)',
    '/compiler/(equivalence|randomPrograms)',
    '/core/warnings',
  ].map((path) => `${path}\\.test\\.ts$`),
  moduleNameMapper: {
    ...onSource.moduleNameMapper,
    '^pipefold$': '<rootDir>/dist/production/cjs/index.js',
    '^pipefold/(async|fp-ts|internal)$': '<rootDir>/dist/production/cjs/$1/index.js',
  },
  globals: { IS_BUILT: true, IS_PRODUCTION: true },
}

export default {
  projects: [
    { ...onSource, testPathIgnorePatterns: ['/node_modules/', ...NEED_THE_BUILD, ...EXTERNAL] },
    withBuild,
    onProduction,
  ],
  // The compiler runs in another process, so `npm run coverage` measures it with c8.
  collectCoverageFrom: ['src/**/*.ts', '!src/compiler/**'],
  // jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 300_000,
}
