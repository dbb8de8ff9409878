import { arrayFold } from '../generate/folds.js'
import type { CollectorTemplate } from '../generate/template.js'

export const toArrayTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => arrayFold(call),
}
