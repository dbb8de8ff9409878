// Modules that are run both ways.
import * as P from 'pipefold'
import { show } from '../contract/programs.js'
import { compileAll, evaluate } from './harness.js'

export const ALL = `import { ${Object.keys(P)} } from 'pipefold'`
export const SUM = 'pipe([1, 2], map((n) => n * 2), summing())'
export const using = (code) => `${ALL}\n${code}`
export const giving = (expression) => using(`export default () => ${expression}`)

const outcomeOf = async (code, loader) => {
  try {
    return show(
      await evaluate(code, loader, { other: { Map: 1, Set: 2, pipe: () => 'not ours' } })(),
    )
  } catch (error) {
    return String(error)
  }
}

/** Each case is a name, a module whose default export is run both ways, and perhaps the steps that are left. */
export function testCases(cases, check) {
  const extensionOf = (name) => name.match(/\(\.(\w+)\)$/)?.[1] ?? 'js'
  const idOf = ([name], at) => `/case${at}.${extensionOf(name)}`
  const outputs = compileAll(Object.fromEntries(cases.map((each, at) => [idOf(each, at), each[1]])))
  test.each(cases.map((each, at) => [each[0], each, outputs[idOf(each, at)]]))(
    '%s',
    async (name, [, source, ...rest], output) => {
      const outcome = await outcomeOf(source, extensionOf(name))
      expect(await outcomeOf(output.code ?? source, extensionOf(name))).toBe(outcome)
      check(output, outcome, ...rest)
    },
  )
}
