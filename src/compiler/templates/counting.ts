import type { StepCall } from '../generate/stepCall.js'
import type { CollectorTemplate, FoldCode } from '../generate/template.js'

export const countFold = (call: StepCall) => (): FoldCode => {
  const count = call.field('count', '0')
  return { fields: [count], step: (at) => [`${at(count)}++`], finish: (at) => at(count) }
}

export const countingTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: countFold,
}
