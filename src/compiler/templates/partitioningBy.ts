import { either } from '../generate/code.js'
import { guardedStep, sideBySide } from '../generate/folds.js'
import type { CollectorTemplate } from '../generate/template.js'

export const partitioningByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 3],
  // If the last argument were `undefined` at run time, the first downstream would have to take its
  // place.
  objection: ([, , rest], isOurs) =>
    !rest || isOurs(rest) ? undefined : 'its last downstream is not known to be a step',
  write(call) {
    const { args } = call
    const predicate = call.callback(args[0], 'checkPredicate', 'predicate')
    const makeMatching = call.downstream(args[1])
    const makeRest = args[2] ? call.downstream(args[2], 'restDownstream') : makeMatching
    return () => {
      const [matching, rest] = [makeMatching(), makeRest()]
      return {
        ...sideBySide(call, [matching, rest], (results) => `[${results.join(', ')}]`),
        step: (at, value) =>
          either(
            `${predicate}(${value})`,
            guardedStep(matching, at, value),
            guardedStep(rest, at, value),
          ),
      }
    }
  },
}
