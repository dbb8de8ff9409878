import type { CollectorTemplate, Helper } from '../generate/template.js'

const totalTemplate = (
  empty: Helper,
  add: Helper,
  combine: Helper,
  result: Helper,
): CollectorTemplate => ({
  kind: 'collector',
  arity: [0, 1],
  write(call) {
    const numberOf = call.optional(call.args[0], 'checkFunction', 'f', 'numberOf')
    return () => {
      const total = call.field('total', call.use(empty), true)
      return {
        fields: [total],
        step: (at, value) => [call.helper(add, at(total), numberOf(value))],
        combine: (into, from) => [call.use(combine, into(total), from(total))],
        finish: (at) => call.use(result, at(total)),
        isReadable: true,
      }
    }
  },
})

export const summingTemplate = totalTemplate('emptySum', 'addTerm', 'addSum', 'sumOf')
export const averagingTemplate = totalTemplate('emptyTotal', 'addValue', 'addTotal', 'meanOf')
export const summarizingTemplate = totalTemplate(
  'emptySpread',
  'addToSpread',
  'addSpread',
  'summaryOf',
)
