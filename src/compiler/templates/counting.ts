import type { Call, CollectorTemplate, FoldCode } from '../generate/template.js'

export function countFold(call: Call): FoldCode {
  const count = call.field('count', '0')
  return {
    fields: [count],
    step: (at) => [`${at(count)}++`],
    combine: (into, from) => [`${into(count)} += ${from(count)}`],
    finish: (at) => at(count),
    isReadable: true,
  }
}

export const countingTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => countFold(call),
}
