import { when } from '../generate/code.js'
import type { CollectorTemplate } from '../generate/template.js'
import { asOption, keeping } from './first.js'

export const findFirstTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const predicate = call.callback(call.args[0], 'checkPredicate', 'predicate')
    return () => {
      const fold = keeping(call, true, asOption)
      return { ...fold, step: (at, value) => when(`${predicate}(${value})`, fold.step(at, value)) }
    }
  },
}

export const findFirstMapTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const f = call.callback(call.args[0], 'checkFunction', 'f')
    return () => {
      const fold = keeping(
        call,
        true,
        (_, found, match) => `${found} ? ${match} : ${call.global('none')}`,
      )
      return {
        ...fold,
        step(at, value) {
          const option = call.local('option')
          return [
            `const ${option} = ${f}(${value})`,
            ...when(call.helper('isSome', option), fold.step(at, option)),
          ]
        },
      }
    }
  },
}
