import { when } from '../generate/code.js'
import { nested } from '../generate/collectors.js'
import type { CollectorTemplate } from '../generate/template.js'

export const filteringTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 2],
  write(call) {
    const predicate = call.callback(call.args[0], 'checkPredicate', 'predicate')
    const makeInner = nested(call, call.args[1])
    return () => {
      const inner = makeInner()
      return {
        ...inner,
        step: (at, value) => when(`${predicate}(${value})`, inner.step(at, value)),
      }
    }
  },
}
