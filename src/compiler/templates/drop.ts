import type { OperatorTemplate } from '../generate/template.js'

export const dropTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const toDrop = call.variable('toDrop', call.count('count').code)
    return { body: (value, { nextIf }) => nextIf(`${toDrop}-- <= 0`, value) }
  },
}
