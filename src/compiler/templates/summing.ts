import { isPlainFunction } from '../analyse/syntax.js'
import type { Helper } from '../generate/names.js'
import type { StepCall } from '../generate/stepCall.js'
import type { CollectorTemplate } from '../generate/template.js'

/** The code for an element's number. A function that the syntax does not prove may be `undefined`. */
function numberCode(call: StepCall): (value: string) => string {
  const [node] = call.args
  if (!node) return (value) => value
  const f = call.site.operand(node, 'numberOf')
  if (isPlainFunction(node)) return (value) => `${f}(${value})`
  call.check(node, f, 'checkOptionalFunction', "'f'")
  return (value) => `${f} ? ${f}(${value}) : ${value}`
}

function totalTemplate(empty: Helper, add: Helper, result: Helper): CollectorTemplate {
  return {
    kind: 'collector',
    arity: [0, 1],
    write(call) {
      const number = numberCode(call)
      return () => {
        const total = call.field('total', call.site.call(empty), true)
        return {
          fields: [total],
          step: (at, value) => [call.helper(add, at(total), number(value))],
          finish: (at) => call.site.call(result, at(total)),
        }
      }
    },
  }
}

export const summingTemplate = totalTemplate('emptySum', 'addTerm', 'sumOf')
export const averagingTemplate = totalTemplate('emptyTotal', 'addValue', 'meanOf')
