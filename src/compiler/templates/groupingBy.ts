import { arrayFold, nested } from '../generate/collectors.js'
import { groupsFold } from '../generate/groups.js'
import type { StepCall } from '../generate/stepCall.js'
import type { CollectorTemplate, FoldCode } from '../generate/template.js'
import { countFold } from './counting.js'

function groupingTemplate(
  label: string,
  most: number,
  downstream: (call: StepCall) => () => FoldCode,
): CollectorTemplate {
  return {
    kind: 'collector',
    arity: [1, most],
    write(call) {
      const keyOf = call.callback(call.args[0], 'checkKey', label, 'keyOf')
      const makeInner = downstream(call)
      return () => groupsFold(call, (value) => `${keyOf}(${value})`, makeInner())
    },
  }
}

export const groupByTemplate = groupingTemplate('key', 1, arrayFold)
export const countByTemplate = groupingTemplate('key', 1, countFold)
export const groupingByTemplate = groupingTemplate('classifier', 2, (call) =>
  nested(call, call.args[1]),
)
