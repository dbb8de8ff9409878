import { before, finished, guardedStep, handOn } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

const runningTemplateOf = (
  output: (value: string, result: string) => string,
): OperatorTemplate => ({
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const makeInner = call.downstream(call.args[0], 'collector')
    return (next) => {
      const inner = makeInner()
      if (!inner.isReadable)
        call.giveUp('the state of its collector must be copied for each element')
      return before(next, {
        fields: inner.fields,
        step(at, value) {
          const { lines, result } = finished(inner, at)
          return [
            ...guardedStep(inner, at, value),
            ...lines,
            ...handOn(call, next, at, output(value, result)),
          ]
        },
      })
    }
  },
})

export const runningTemplate = runningTemplateOf((_, result) => result)
export const withRunningTemplate = runningTemplateOf((value, result) => `[${value}, ${result}]`)
