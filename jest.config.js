export const onSource = {
  displayName: 'source',
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '/tests/browser/',
    '/tests/runtimes/',
    '/tests/frameworks/',
  ],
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
  globals: { IS_PRODUCTION: false },
}

const onProduction = {
  ...onSource,
  displayName: 'production',
  testMatch: [
    '**/contract/{operators,collectors,agreement}.test.ts',
    '**/compiler/equivalence.test.ts',
  ],
  moduleNameMapper: {
    ...onSource.moduleNameMapper,
    '^pipefold$': '<rootDir>/dist/production/cjs/index.js',
    '^pipefold/(async|fp-ts|internal)$': '<rootDir>/dist/production/cjs/$1/index.js',
  },
  globals: { IS_PRODUCTION: true },
}

export default {
  projects: [onSource, onProduction],
  collectCoverageFrom: ['src/**/*.ts'],
  testTimeout: 300_000,
}
