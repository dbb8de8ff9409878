// The tests against other people's tools, and those of the site. Each folder has packages of its own.
import config, { EXTERNAL, withBuild } from './jest.config.js'

export default {
  ...withBuild,
  roots: [...withBuild.roots, '<rootDir>/site/tests'],
  globalSetup: '<rootDir>/tests/toolchains/installPackage.mjs',
  maxWorkers: config.maxWorkers,
  testTimeout: config.testTimeout,
  testRegex: [...EXTERNAL, '/site/tests/'].map((folder) => `${folder}.*\\.test\\.ts$`),
}
