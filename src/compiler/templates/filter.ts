import type { OperatorTemplate } from '../generate/template.js'

export const filterTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const predicate = call.indexedCallback('checkPredicate', 'predicate')
    return { body: (value, { nextIf }) => nextIf(predicate(value), value) }
  },
}
