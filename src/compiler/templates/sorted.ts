import { buffering, feeding } from '../generate/folds.js'
import type { Call, FoldCode, OperatorTemplate } from '../generate/template.js'

/** Sorts by rankings that the run time makes of the arguments. */
export function sorting(call: Call, rankings: string[]): (next: FoldCode) => FoldCode {
  const all = call.prepare('rankings', `[${rankings.join(', ')}]`)
  return (next) =>
    buffering(call, next, (at, rows) => feeding(call, next, at, call.use('sortRanked', rows, all)))
}

const byPartTemplate = (part: 0 | 1): OperatorTemplate => ({
  kind: 'operator',
  arity: [0, 1],
  write: (call) =>
    sorting(call, [call.helper('byPart', part, call.unchecked(call.args[0], 'direction'))]),
})

export const sortByKeyTemplate = byPartTemplate(0)
export const sortByValueTemplate = byPartTemplate(1)

export const sortedTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 1],
  write: (call) =>
    sorting(call, [call.helper('byOrder', call.unchecked(call.args[0], 'order'), 1, "'sortBy'")]),
}

export const reverseTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: (call) => (next) =>
    buffering(call, next, (at, rows) => feeding(call, next, at, `${rows}.reverse()`)),
}
