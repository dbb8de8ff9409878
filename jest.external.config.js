// The tests that need more than this Node: a browser, or other runtimes.
import config, { onSource } from './jest.config.js'

export default {
  ...onSource,
  testTimeout: config.testTimeout,
  roots: ['<rootDir>/tests/browser', '<rootDir>/tests/runtimes'],
  testPathIgnorePatterns: ['/node_modules/'],
}
