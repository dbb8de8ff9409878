import { when } from '../generate/code.js'
import { before, handOn } from '../generate/folds.js'
import type { Access, Call, FoldCode, Lines, OperatorTemplate } from '../generate/template.js'

/** An operator whose callback gets `(value, index)`. `body` gets the code for its answer. */
export const indexedOperator = (
  check: 'checkFunction' | 'checkPredicate',
  body: (call: Call, next: FoldCode, at: Access, value: string, answer: string) => Lines,
): OperatorTemplate => ({
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const makeCallback = call.indexed(
      call.args[0],
      check,
      check === 'checkFunction' ? 'f' : 'predicate',
    )
    return (next) => {
      const f = makeCallback()
      return before(next, {
        fields: f.fields,
        step: (at, value) => body(call, next, at, value, f.call(at, value)),
      })
    }
  },
})

export const mapTemplate = indexedOperator('checkFunction', (call, next, at, _, answer) =>
  handOn(call, next, at, answer),
)

export const tapTemplate = indexedOperator('checkFunction', (_, next, at, value, answer) => [
  answer,
  ...next.step(at, value),
])

export const mapNonNullTemplate = indexedOperator('checkFunction', (call, next, at, _, answer) => {
  const mapped = call.local('mapped')
  return [`const ${mapped} = ${answer}`, ...when(`${mapped} != null`, next.step(at, mapped))]
})
