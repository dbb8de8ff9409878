import { either } from '../generate/code.js'
import { arrayFold, sideBySide } from '../generate/folds.js'
import type { CollectorTemplate } from '../generate/template.js'

export const partitionMapTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const f = call.callback(call.args[0], 'checkFunction', 'f')
    return () => {
      const [lefts, rights] = [arrayFold(call), arrayFold(call)]
      return {
        ...sideBySide(
          call,
          [lefts, rights],
          ([left, right]) => `{ left: ${left}, right: ${right} }`,
        ),
        step(at, value) {
          const side = call.local('side')
          return [
            `const ${side} = ${f}(${value})`,
            ...either(
              call.helper('isRight', side),
              rights.step(at, `${side}.right`),
              lefts.step(at, `${side}.left`),
            ),
          ]
        },
      }
    }
  },
}
