import { when } from '../generate/code.js'
import type { OperatorTemplate } from '../generate/template.js'

export const takeTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const { code, known } = call.count('count')
    const wanted = call.variable('wanted', code)
    return {
      guard: known ? undefined : `${wanted} > 0`,
      body: (value, { nextThen, stop }) => nextThen(value, when(`--${wanted} === 0`, [stop()])),
    }
  },
}
