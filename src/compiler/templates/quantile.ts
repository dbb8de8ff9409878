import { when } from '../generate/code.js'
import { arrayFold } from '../generate/folds.js'
import type { Call, CollectorTemplate } from '../generate/template.js'

/** `takePs` takes the `before` arguments that precede `f`, and gives the code for the list of fractions. */
const quantileTemplateOf = (
  before: 0 | 1,
  takePs: (call: Call) => string,
  pick: '[0]' | '',
): CollectorTemplate => ({
  kind: 'collector',
  arity: [before, before + 1],
  write(call) {
    const ps = takePs(call)
    const numberOf = call.optional(call.args[before], 'checkFunction', 'f', 'numberOf')
    return () => {
      const numbers = arrayFold(call)
      const [values] = numbers.fields
      return {
        ...numbers,
        step(at, value) {
          const number = call.local('number')
          return [
            `const ${number} = ${numberOf(value)}`,
            ...when(call.helper('isCounted', number), numbers.step(at, number)),
          ]
        },
        snapshot: {
          write: (copy, state, snapshots) => [
            `${copy(values)} = ${call.use('quantileSnapshot', state(values), ps, snapshots)}`,
          ],
          conditions: [],
        },
        finish: (at) => call.use('quantilesOf', at(values), ps) + pick,
      }
    }
  },
})

function takeOne(call: Call): string {
  const p = call.unchecked(call.args[0], 'p')
  call.check(call.helper('checkFraction', p))
  return `[${p}]`
}

const takeList = (call: Call): string =>
  call.prepare('ps', call.helper('fractionsOf', call.operand(call.args[0], 'listed')))

export const medianTemplate = quantileTemplateOf(0, () => '[0.5]', '[0]')
export const quantileTemplate = quantileTemplateOf(1, takeOne, '[0]')
export const quantilesTemplate = quantileTemplateOf(1, takeList, '')
