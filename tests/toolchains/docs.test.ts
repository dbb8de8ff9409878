import { examples, needsOtherTools } from '../docs/extract.js'
import { testExamples } from '../docs/testExamples.js'

describe('the examples that use other libraries, compiled under strict and run', () =>
  testExamples(
    process.execPath,
    'tests/toolchains/.cache/examples',
    examples.filter(needsOtherTools),
  ))
