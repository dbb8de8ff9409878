import { when } from '../generate/code.js'
import { before } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'
import { indexedOperator } from './map.js'

export const filterTemplate = indexedOperator('checkPredicate', (_, next, at, value, answer) =>
  when(answer, next.step(at, value)),
)

export const filterNonNullTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: () => (next) =>
    before(next, { step: (at, value) => when(`${value} != null`, next.step(at, value)) }),
}
