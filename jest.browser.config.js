import config from './jest.config.js'

export default { ...config, roots: ['<rootDir>/tests/browser'], testPathIgnorePatterns: [] }
