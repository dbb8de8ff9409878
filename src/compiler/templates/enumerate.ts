import { literalOf } from '../analyse/syntax.js'
import { before, handOn } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

export const enumerateTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 1],
  objection: ([start]) =>
    !start || Number.isSafeInteger(literalOf(start)) ? undefined : 'its start is not a literal',
  write: (call) => (next) => {
    const index = call.field('index', `${literalOf(call.args[0]) ?? 0}`)
    return before(next, {
      fields: [index],
      step: (at, value) => handOn(call, next, at, `[${at(index)}++, ${value}]`, 'pair'),
    })
  },
}
