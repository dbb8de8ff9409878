import { not, when } from '../generate/code.js'
import type { OperatorTemplate } from '../generate/template.js'

export const takeWhileTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const predicate = call.indexedCallback('checkPredicate', 'predicate')
    return {
      body: (value, { next, stop }) => [...when(not(predicate(value)), [stop()]), ...next(value)],
    }
  },
}
