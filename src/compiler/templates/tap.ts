import type { OperatorTemplate } from '../generate/template.js'

export const tapTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const f = call.indexedCallback('checkFunction', 'f')
    return { body: (value, { next }) => [f(value), ...next(value)] }
  },
}
