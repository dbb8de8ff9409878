import { before, feeding } from '../generate/folds.js'
import type { Access, Call, FoldCode, Lines, OperatorTemplate } from '../generate/template.js'

/** Hands the elements of an inner iterable to a fold. */
export function feedingInner(call: Call, next: FoldCode, at: Access, code: string): Lines {
  const inner = call.local('inner')
  return [
    `const ${inner} = ${code}`,
    call.helper('checkInner', inner),
    ...feeding(call, next, at, inner),
  ]
}

export const flatMapTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const makeCallback = call.indexed(call.args[0], 'checkFunction', 'f')
    return (next) => {
      const f = makeCallback()
      return before(next, {
        fields: f.fields,
        expands: true,
        step: (at, value) => feedingInner(call, next, at, f.call(at, value)),
      })
    }
  },
}

export const flattenTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: (call) => (next) =>
    before(next, { expands: true, step: (at, value) => feedingInner(call, next, at, value) }),
}
