import type { Argument } from 'oxc-parser'
import { buffering, feeding } from '../generate/folds.js'
import type { Call, FoldCode, OperatorTemplate } from '../generate/template.js'

/** Sorts by rankings that the run time makes of the arguments. */
export function sorting(call: Call, rankings: string[]): (next: FoldCode) => FoldCode {
  const all = call.prepare('rankings', `[${rankings.join(', ')}]`)
  return (next) =>
    buffering(call, next, (at, rows) => feeding(call, next, at, call.use('sortRanked', rows, all)))
}

/** The code for an optional argument that the run time checks. */
export function given(call: Call, node: Argument | undefined, wanted: string): string {
  const name = node ? call.operand(node, wanted) : call.global('undefined')
  if (node === call.args[0] && node) call.check(call.helper('explainData', name))
  return name
}

const byPartTemplate = (part: 0 | 1): OperatorTemplate => ({
  kind: 'operator',
  arity: [0, 1],
  write: (call) =>
    sorting(call, [call.helper('byPart', part, given(call, call.args[0], 'direction'))]),
})

export const sortByKeyTemplate = byPartTemplate(0)
export const sortByValueTemplate = byPartTemplate(1)

export const sortedTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 1],
  write: (call) =>
    sorting(call, [call.helper('byOrder', given(call, call.args[0], 'order'), 1, "'sortBy'")]),
}

export const reverseTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: (call) => (next) =>
    buffering(call, next, (at, rows) => feeding(call, next, at, `${rows}.reverse()`)),
}
