// Runs the examples of the doc comments on the source. docs.test.ts also type-checks them, on the build.
import { transformSync } from 'esbuild'
import { describeEach, selected } from '../support/only.js'
import { expectSame, thrownBy } from '../support/values.js'
import { examples, shownResults, withChecks } from './extract.js'

const AsyncFunction = (async () => {}).constructor
const ofFunctions = examples.filter(({ place }) => /^src\/(?!compiler)/.test(place))

describeEach(selected(ofFunctions))('$name', ({ place, code }) => {
  test(place, async () => {
    const checks = {
      $equal: jest.fn(expectSame),
      $throws: jest.fn((run, shown) => expect(String(thrownBy(run))).toBe(shown)),
    }
    const load = (name) => (name === './checks.js' ? checks : jest.requireActual(name))
    const script = transformSync(withChecks(code), { loader: 'ts' }).code.replace(
      /^import (?:\* as )?([^]*?) from (".*");/gm,
      'const $1 = load($2);',
    )
    await new AsyncFunction('load', script)(load)
    expect(checks.$equal.mock.calls.length + checks.$throws.mock.calls.length).toBe(
      shownResults(code),
    )
  })
})
