import { when } from '../generate/code.js'
import { before, handOn } from '../generate/folds.js'
import type { Call, OperatorTemplate } from '../generate/template.js'

/** Hands on a member of each Option or Either that passes a test. With an argument, it maps first. */
const choosing = (
  arity: 0 | 1,
  test: (call: Call, value: string) => string,
  part: string,
): OperatorTemplate => ({
  kind: 'operator',
  arity: [arity, arity],
  write(call) {
    const f = arity && call.callback(call.args[0], 'checkFunction', 'f')
    return (next) =>
      before(next, {
        step(at, value) {
          const wrapped = f ? call.local('option') : value
          return [
            ...(f ? [`const ${wrapped} = ${f}(${value})`] : []),
            ...when(test(call, wrapped), handOn(call, next, at, `${wrapped}.${part}`)),
          ]
        },
      })
  },
})

export const filterMapTemplate = choosing(
  1,
  (call, option) => call.helper('isSome', option),
  'value',
)
export const compactTemplate = choosing(0, (call, option) => call.helper('isSome', option), 'value')
export const rightsTemplate = choosing(0, (call, value) => call.helper('isRight', value), 'right')
export const leftsTemplate = choosing(
  0,
  (call, value) => `!${call.helper('isRight', value)}`,
  'left',
)
