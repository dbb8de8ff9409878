import { andThen } from '../generate/folds.js'
import type { Call, CollectorTemplate } from '../generate/template.js'

/** `after` takes the other arguments, and gives the code for what is made of a result. */
const afterTemplate = (
  arity: 1 | 2,
  after: (call: Call) => (result: string) => string,
): CollectorTemplate => ({
  kind: 'collector',
  arity: [arity, arity],
  write(call) {
    const makeInner = call.downstream(call.args[0], 'collector')
    const then = after(call)
    return () => andThen(call, makeInner(), then)
  },
})

export const collectingAndThenTemplate = afterTemplate(2, (call) => {
  const f = call.callback(call.args[1], 'checkFunction', 'f')
  return (result) => `${f}(${result})`
})

export const orElseTemplate = afterTemplate(2, (call) => {
  const fallback = call.operand(call.args[1], 'fallback')
  return (result) => `${result} === ${call.global('undefined')} ? ${fallback} : ${result}`
})

export const requiredTemplate = afterTemplate(1, (call) => (result) => call.use('present', result))
