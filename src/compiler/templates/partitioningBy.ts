import { unwrap } from '../analyse/syntax.js'
import { guardedStep, nested, sideBySide } from '../generate/collectors.js'
import type { CollectorTemplate } from '../generate/template.js'

export const partitioningByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 3],
  // A value that turned out to be `undefined` would stand for the other downstream.
  objection([, , rest], module) {
    const call = rest && unwrap(rest)
    const isSure = !call || (call.type === 'CallExpression' && module.exportAt(call.callee))
    return isSure ? undefined : 'its last downstream is not a direct call of a pipefold import'
  },
  write(call) {
    const { args } = call
    const predicate = call.callback(args[0], 'checkPredicate', 'predicate')
    const makeMatching = nested(call, args[1])
    const makeRest = args[2] ? nested(call, args[2], 'restDownstream') : makeMatching
    return () => {
      const [matching, rest] = [makeMatching(), makeRest()]
      return {
        ...sideBySide([matching, rest], (results) => `[${results.join(', ')}]`),
        step: (at, value) => [
          `if (${predicate}(${value})) {`,
          ...guardedStep(matching, at, value),
          '} else {',
          ...guardedStep(rest, at, value),
          '}',
        ],
      }
    }
  },
}
