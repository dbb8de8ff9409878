// The tests that need more than this Node: a browser, other runtimes, or frameworks.
import config, { EXTERNAL, withBuild } from './jest.config.js'

export default {
  ...withBuild,
  testTimeout: config.testTimeout,
  testRegex: EXTERNAL.map((folder) => `${folder}.*\\.test\\.ts$`),
}
