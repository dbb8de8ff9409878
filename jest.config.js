export default {
  roots: ['<rootDir>/tests'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '/tests/browser/', '/tests/runtimes/'],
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
  collectCoverageFrom: ['src/**/*.ts'],
  testTimeout: 300_000,
}
