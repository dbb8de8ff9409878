import { arrayFold } from '../generate/folds.js'
import { groupsFold } from '../generate/groups.js'
import type { Call, CollectorTemplate, FoldCode } from '../generate/template.js'
import { countFold } from './counting.js'

const groupingTemplate = (
  label: string,
  most: number,
  downstream: (call: Call) => () => FoldCode,
): CollectorTemplate => ({
  kind: 'collector',
  arity: [1, most],
  write(call) {
    const keyOf = call.picker(call.args[0], 'checkSyncFunction', label, 'keyOf')
    const makeInner = downstream(call)
    return () => groupsFold(call, keyOf, makeInner())
  },
})

export const groupByTemplate = groupingTemplate('key', 1, (call) => () => arrayFold(call))
export const countByTemplate = groupingTemplate('key', 1, (call) => () => countFold(call))
export const groupingByTemplate = groupingTemplate('classifier', 2, (call) =>
  call.downstream(call.args[1]),
)

export const groupingOverTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 3],
  write(call) {
    const keys = call.prepare(
      'keys',
      call.helper('listOf', "'keys'", call.operand(call.args[0], 'listed')),
    )
    const keyOf = call.picker(call.args[1], 'checkSyncFunction', 'classifier', 'keyOf')
    const makeInner = call.downstream(call.args[2])
    return () =>
      groupsFold(call, keyOf, makeInner(), (fresh) =>
        call.helper('mapOfListed', keys, `() => (${fresh})`),
      )
  },
}
