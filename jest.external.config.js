// The tests that need more than this Node: a browser, other runtimes, or frameworks.
import config, { onSource } from './jest.config.js'

export default {
  ...onSource,
  testTimeout: config.testTimeout,
  roots: ['<rootDir>/tests/browser', '<rootDir>/tests/runtimes', '<rootDir>/tests/frameworks'],
  testPathIgnorePatterns: ['/node_modules/'],
}
