import { when } from '../generate/code.js'
import { before } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'
import { joinArguments } from './innerJoin.js'

const byMatchTemplate = (wanted: boolean): OperatorTemplate => ({
  kind: 'operator',
  arity: [3, 3],
  write(call) {
    const [other, keyOf, otherKey] = joinArguments(call)
    return (next) => {
      const keys = call.field('keys', 'null')
      return before(next, {
        fields: [keys],
        step: (at, value) => [
          `if (${at(keys)} === null) ${at(keys)} = ${call.helper('keySet', other, otherKey)}`,
          ...when(
            (wanted ? '' : '!') + call.lookup('hasKey', at(keys), keyOf(value)),
            next.step(at, value),
          ),
        ],
        done: wanted ? (at) => `${at(keys)} !== null && ${at(keys)}.size === 0` : undefined,
      })
    }
  },
})

export const semiJoinTemplate = byMatchTemplate(true)
export const antiJoinTemplate = byMatchTemplate(false)
