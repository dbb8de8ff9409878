import { block, when } from '../generate/code.js'
import type { Access, CollectorTemplate, Lines } from '../generate/template.js'

const leadingTemplate = (direction: 1 | -1): CollectorTemplate => ({
  kind: 'collector',
  arity: [2, 2],
  write(call) {
    const { code: k, known } = call.count('k')
    const keyOf = call.picker(call.args[1], 'checkSyncFunction', 'key', 'keyOf')
    const compare = call.prepare('compare', call.helper('naturally', direction))
    return () => {
      const leaders = call.field('leaders', call.use('noLeaders'), true)
      function offer(at: Access, key: string, value: string): Lines {
        const cutoff = `${at(leaders)}.cutoff`
        return [
          ...when(`!${cutoff}`, [call.helper('checkOrdered', key)]),
          ...when(
            `!${cutoff} || ${call.helper('compareNaturally', direction, key, `${cutoff}.key`)} < 0`,
            [call.use('admit', at(leaders), k, compare, key, value)],
          ),
        ]
      }
      return {
        fields: [leaders],
        step(at, value) {
          const key = call.local('key')
          return [`const ${key} = ${keyOf(value)}`, ...offer(at, key, value)]
        },
        done: known ? undefined : () => `${k} === 0`,
        mayStartDone: !known,
        combine(into, from) {
          const entry = call.local('entry')
          return block(
            `for (const ${entry} of ${from(leaders)}.entries)`,
            offer(into, `${entry}.key`, `${entry}.value`),
          )
        },
        finish: (at) => call.use('leadersOf', at(leaders), k, compare),
      }
    }
  },
})

export const topKByTemplate = leadingTemplate(-1)
export const bottomKByTemplate = leadingTemplate(1)
