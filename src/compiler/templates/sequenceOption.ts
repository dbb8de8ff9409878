import { either } from '../generate/code.js'
import { arrayFold, combineOf, finished } from '../generate/folds.js'
import type { CollectorTemplate, Helper } from '../generate/template.js'

/** Gathers a `part` of each element that passes a test, up to the first that does not. */
const untilFailure = (test: Helper, part: string, wrap: Helper): CollectorTemplate => ({
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => {
    const [values, failure] = [arrayFold(call), call.field('failure', 'null')]
    return {
      fields: [...values.fields, failure],
      step: (at, value) =>
        either(call.helper(test, value), values.step(at, `${value}.${part}`), [
          `${at(failure)} = ${value}`,
        ]),
      done: (at) => `${at(failure)} !== null`,
      combine: combineOf([values], (combine, into, from) => [
        `${into(failure)} = ${into(failure)} || ${from(failure)}`,
        ...combine(into, from),
      ]),
      finish: (at) => `${at(failure)} || ${call.use(wrap, finished(values, at).result)}`,
    }
  },
})

export const sequenceOptionTemplate = untilFailure('isSome', 'value', 'some')
export const sequenceEitherTemplate = untilFailure('isRight', 'right', 'right')
