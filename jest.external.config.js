// The tests that need more than this Node: a browser, or other runtimes.
import config from './jest.config.js'

export default {
  ...config,
  roots: ['<rootDir>/tests/browser', '<rootDir>/tests/runtimes'],
  testPathIgnorePatterns: ['/node_modules/'],
}
