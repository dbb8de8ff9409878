import { before, handOn } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

export const scanTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [2, 2],
  write(call) {
    const makeCallback = call.indexed(call.args[0], 'checkFunction', 'f', 2)
    const seed = call.operand(call.args[1], 'seed')
    return (next) => {
      const [f, accumulator] = [makeCallback(), call.field('accumulator', seed)]
      return before(next, {
        fields: [accumulator, ...f.fields],
        step: (at, value) =>
          handOn(call, next, at, `${at(accumulator)} = ${f.call(at, at(accumulator), value)}`),
      })
    }
  },
}
